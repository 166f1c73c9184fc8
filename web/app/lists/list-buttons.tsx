import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { v7 } from 'uuid';
import { offers } from '../apollo/profile.js';
import {
  DeleteListDocument,
  type ListRole,
  RenameListDocument,
  ShareListDocument,
  UndoDocument,
  UnshareListDocument,
} from '../generated.js';
import type { List } from '../offline/replica.js';
import { useTodos } from '../todos/context.js';
import { ActivityList } from '../todos/history/activity-list.js';
import { ConfirmButton, DialogButton } from '../ui/dialog.js';
import { type Entered, Field, Form, Options } from '../ui/form.js';
import { goTo } from '../ui/route.js';
import { orToast, toast } from '../ui/toasts.js';

export default function ListButtons({ list }: { list: List }): ReactNode {
  const { me } = useTodos();
  const { id, name, myRole, members } = list;
  const [rename] = useMutation(RenameListDocument);
  const [remove] = useMutation(DeleteListDocument);
  const [undo] = useMutation(UndoDocument);
  const [leave] = useMutation(UnshareListDocument, { variables: { id, userId: me.id } });
  const goAway = (): void => goTo('todos', 'inbox');

  async function renameTo(entered: Entered): Promise<void> {
    await rename({ variables: { id, name: entered('name') } });
    toast('The list is renamed.', () => rename({ variables: { id, name } }));
  }

  async function deleteList(): Promise<void> {
    const operationId = v7();
    await remove({ variables: { id, operationId } });
    goAway();
    toast(`Deleted the list ${name}.`, () => undo({ variables: { operationId } }));
  }

  return (
    <>
      {offers('sharing') && (
        <DialogButton
          label={members.length > 1 ? `Shared · ${members.length}` : 'Share'}
          title={`Who has ${name}`}
        >
          {() => <Members list={list} />}
        </DialogButton>
      )}
      <DialogButton label="Activity" title={`Activity in ${name}`}>
        {() => <ActivityList listId={id} />}
      </DialogButton>
      {myRole === 'OWNER' ? (
        <DialogButton label="Edit" title="Edit the list">
          {(close) => (
            <div className="stack">
              <Form action="Rename" onSubmit={(entered) => renameTo(entered).then(close)}>
                <Field label="Name" name="name" defaultValue={name} />
              </Form>
              <div>
                <ConfirmButton
                  label="Delete the list"
                  question={`Delete ${name}?`}
                  consequence="Its todos move to your inbox."
                  onConfirm={deleteList}
                />
              </div>
            </div>
          )}
        </DialogButton>
      ) : (
        <ConfirmButton
          label="Leave"
          question={`Leave ${name}?`}
          consequence="Only its owner can invite you again."
          onConfirm={() => leave().then(goAway)}
        />
      )}
    </>
  );
}

const ROLES = { EDITOR: 'Can edit', VIEWER: 'Can view' };

function Members({ list: { id, myRole, members } }: { list: List }): ReactNode {
  const { workspace } = useTodos();
  const options = { onCompleted: (): void => void workspace.outbox.sync() };
  const [share] = useMutation(ShareListDocument, options);
  const [unshare] = useMutation(UnshareListDocument, options);
  const give = (alias: string, role: string): Promise<unknown> =>
    share({ variables: { id, alias, role: role as ListRole } });
  return (
    <div className="stack">
      <ul className="rows">
        {members.map(({ player: { id: userId, alias }, role, accepted }) => (
          <li key={userId}>
            <span className="grow">
              {alias} {!accepted && <span className="muted">invited</span>}
            </span>
            {myRole !== 'OWNER' || role === 'OWNER' ? (
              <span className="muted">{{ ...ROLES, OWNER: 'Owner' }[role]}</span>
            ) : (
              <>
                <select
                  aria-label={`Role of ${alias}`}
                  value={role}
                  onChange={({ target }) => orToast('change the role', give(alias, target.value))}
                >
                  <Options of={ROLES} />
                </select>
                <button
                  type="button"
                  aria-label={`Remove ${alias}`}
                  onClick={() => orToast('remove them', unshare({ variables: { id, userId } }))}
                >
                  Remove
                </button>
              </>
            )}
          </li>
        ))}
      </ul>
      {myRole === 'OWNER' && (
        <Form
          action="Invite"
          onSubmit={(entered, form) => give(entered('alias'), entered('role')).then(() => form.reset())}
        >
          <div className="pair">
            <Field label="Their alias" name="alias" autoCapitalize="none" autoComplete="off" />
            <Field as="select" label="Role" name="role">
              <Options of={ROLES} />
            </Field>
          </div>
        </Form>
      )}
    </div>
  );
}
