import { useApolloClient, useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { LicencesLink } from '../../licences-link.js';
import { stopPush } from '../alerts/push.js';
import { offers } from '../apollo/profile.js';
import { endSession, startSession, token } from '../apollo/session.js';
import {
  ChangePasswordDocument,
  DeleteUserDocument,
  SignOutDocument,
  type UserFragment,
} from '../generated.js';
import type { Workspace } from '../offline/workspace.js';
import { ConfirmButton } from '../ui/dialog.js';
import { type Entered, Field, Form } from '../ui/form.js';
import { useStore } from '../ui/store.js';
import { orToast, toast } from '../ui/toasts.js';
import { counted } from '../ui/words.js';
import { Devices } from './devices.js';
import { ProfileForm } from './profile-form.js';

export default function AccountScreen({
  me,
  workspace,
}: {
  me: UserFragment;
  workspace: Workspace;
}): ReactNode {
  const [signOut] = useMutation(SignOutDocument);
  const [changePassword] = useMutation(ChangePasswordDocument);
  const [deleteUser] = useMutation(DeleteUserDocument, { variables: { id: me.id } });
  const client = useApolloClient();
  const unsent =
    useStore(workspace.outbox.changes).filter(({ isSent }) => !isSent).length +
    Object.keys(useStore(workspace.drafts)).length;

  /** Nothing of the user stays on this device. */
  async function leave(): Promise<void> {
    const ended = token.get();
    await workspace.clear();
    endSession(ended);
  }

  function signOutHere(): Promise<void> {
    orToast(
      'end the session on the server',
      stopPush(client)
        .catch(() => undefined)
        .then(() => signOut())
        .finally(() => void leave()),
    );
    return workspace.clear();
  }

  async function change(entered: Entered): Promise<void> {
    const variables = { currentPassword: entered('currentPassword'), newPassword: entered('newPassword') };
    const { data } = await changePassword({ variables });
    if (data) startSession(data.changePassword.token);
    toast('Your password is changed, and your other devices are signed out.');
  }

  return (
    <div className="narrow">
      <header className="heading">
        <h1>Account</h1>
        {unsent === 0 ? (
          <button type="button" onClick={() => void signOutHere()}>
            Sign out
          </button>
        ) : (
          <ConfirmButton
            label="Sign out"
            question="Sign out, and lose what is not saved?"
            consequence={`This device has ${counted(unsent, 'change')} that the server has not taken.`}
            onConfirm={signOutHere}
          />
        )}
      </header>
      <section className="card">
        <h2>Profile</h2>
        <ProfileForm user={me} />
      </section>
      <section className="card">
        <h2>Password</h2>
        <Form action="Change password" onSubmit={change}>
          <div className="pair">
            <Field
              label="Current password"
              name="currentPassword"
              type="password"
              autoComplete="current-password"
            />
            <Field label="New password" name="newPassword" type="password" autoComplete="new-password" />
          </div>
        </Form>
      </section>
      {offers('apiTokens') && <Devices alias={me.alias} />}
      <div className="buttons ends">
        <ConfirmButton
          label="Delete account"
          question="Delete your account?"
          consequence="Your todos, practice and points go with it, for good."
          onConfirm={() => deleteUser().then(leave)}
        />
        <LicencesLink />
      </div>
    </div>
  );
}
