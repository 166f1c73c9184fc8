import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { offers } from '../apollo/profile.js';
import { AnswerInvitationDocument, InvitationsDocument } from '../generated.js';
import type { Workspace } from '../offline/workspace.js';
import { goTo } from '../ui/route.js';
import { orToast } from '../ui/toasts.js';

/** A notification fetches them again at once. On a server without those, this is how soon one shows. */
const POLL_MS = 60_000;

export function Invitations({ workspace }: { workspace: Workspace }): ReactNode {
  const { data } = useQuery(InvitationsDocument, { pollInterval: offers('reminders') ? 0 : POLL_MS });
  const [send] = useMutation(AnswerInvitationDocument, { refetchQueries: [InvitationsDocument] });

  async function answer(listId: string, accept: boolean): Promise<void> {
    await send({ variables: { listId, accept } });
    await workspace.outbox.sync();
    if (accept) goTo('todos', 'list', listId);
  }

  return data?.invitations.map(({ listId, listName, from, role }) => (
    <div key={listId} className="notice" role="status">
      <span className="grow">
        {from.alias} invites you to {role === 'VIEWER' ? 'view' : 'share'} “{listName}”.
      </span>
      <button type="button" className="primary" onClick={() => orToast('accept it', answer(listId, true))}>
        Accept
      </button>
      <button type="button" onClick={() => orToast('decline it', answer(listId, false))}>
        Decline
      </button>
    </div>
  ));
}
