import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import {
  CreateUserDocument,
  DeleteUserDocument,
  ResetPasswordDocument,
  SetUserRoleDocument,
  UsersDocument,
  type UserFragment,
} from '../generated.js';
import { ConfirmButton, DialogButton } from '../ui/dialog.js';
import { Field, Form, Options } from '../ui/form.js';
import { Loaded } from '../ui/loaded.js';
import { More } from '../ui/more.js';
import { orToast, toast } from '../ui/toasts.js';
import { ProfileForm } from './profile-form.js';

export default function UsersScreen({ me }: { me: UserFragment }): ReactNode {
  const query = useQuery(UsersDocument);
  const [create] = useMutation(CreateUserDocument, { refetchQueries: [UsersDocument] });
  return (
    <div className="narrow">
      <header className="heading">
        <h1>Users</h1>
        <DialogButton label="New user">
          {(close) => (
            <Form
              action="Create user"
              onSubmit={(entered) =>
                create({
                  variables: {
                    input: { alias: entered('alias'), password: entered('password'), timeZone: me.timeZone },
                  },
                }).then(close)
              }
            >
              <Field label="Alias" name="alias" autoComplete="off" />
              <Field label="Password" name="password" type="password" autoComplete="new-password" />
            </Form>
          )}
        </DialogButton>
      </header>
      <Loaded query={query}>
        {({ users }) => (
          <>
            <ul className="card rows">
              {users.nodes.map((user) => (
                <UserRow key={user.id} user={user} />
              ))}
            </ul>
            <More page={users.pageInfo} fetchMore={query.fetchMore} />
          </>
        )}
      </Loaded>
    </div>
  );
}

function UserRow({ user }: { user: UserFragment }): ReactNode {
  const { id, alias } = user;
  const [setRole] = useMutation(SetUserRoleDocument);
  const [reset] = useMutation(ResetPasswordDocument, {
    onCompleted: () => toast(`${alias} has a new password.`),
  });
  const [remove] = useMutation(DeleteUserDocument, {
    variables: { id },
    update: (cache) => cache.evict({ id: cache.identify(user) }),
  });
  return (
    <li className="wraps">
      <span className="grow">
        <strong>{alias}</strong> <span className="muted">{user.name}</span>
      </span>
      <select
        aria-label={`Role of ${alias}`}
        value={user.role}
        onChange={({ target }) =>
          orToast(
            'change the role',
            setRole({ variables: { id, role: target.value as UserFragment['role'] } }),
          )
        }
      >
        <Options of={{ MEMBER: 'Member', ADMIN: 'Admin' }} />
      </select>
      <DialogButton label="Edit" title={`Edit ${alias}`}>
        {(close) => (
          <>
            <ProfileForm user={user} />
            <hr />
            <Form
              action="Reset password"
              onSubmit={(entered) =>
                reset({ variables: { id, newPassword: entered('newPassword') } }).then(close)
              }
            >
              <Field label="New password" name="newPassword" type="password" autoComplete="new-password" />
            </Form>
          </>
        )}
      </DialogButton>
      <ConfirmButton
        label="Delete"
        question={`Delete ${alias}?`}
        consequence="All their data goes too, for good."
        onConfirm={remove}
      />
    </li>
  );
}
