import type { ReactNode } from 'react';
import { v7 } from 'uuid';
import { isLive } from '../apollo/client.js';
import { messageOf } from '../apollo/errors.js';
import { useStore } from '../ui/store.js';
import { counted } from '../ui/words.js';
import type { Change } from './changes.js';
import type { Outbox } from './outbox.js';

/** Says what has not reached the server, and why. A refused change stays here until the user has dealt with it. */
export function SyncStatus({ outbox }: { outbox: Outbox }): ReactNode {
  const [changes, obstacle, isConnected] = [
    useStore(outbox.changes),
    useStore(outbox.obstacle),
    useStore(isLive),
  ];
  const waiting = changes.filter(({ isSent, refusal }) => !isSent && !refusal).length;
  const cause =
    obstacle === undefined
      ? !isConnected && 'Reconnecting…'
      : navigator.onLine
        ? messageOf(obstacle)
        : 'You are offline.';
  return (
    <>
      <div role="status">
        {cause && (
          <p className="offline">
            {cause} {waiting > 0 && `${counted(waiting, 'change')} will be sent later.`}
          </p>
        )}
      </div>
      {changes.map((change) => change.refusal && <Refused key={change.id} change={change} outbox={outbox} />)}
    </>
  );
}

function Refused({ change, outbox }: { change: Change; outbox: Outbox }): ReactNode {
  const { id, words, refusal, theirNotes } = change;
  const instead = (...next: Change[]): void => {
    const fresh = next.map((each) => ({
      ...each,
      id: v7(),
      refusal: undefined,
      theirNotes: undefined,
      oldNotes: theirNotes ?? each.oldNotes,
    }));
    void outbox.replace(id, ...fresh).then(() => outbox.sync());
  };
  const withoutNotes: Change[] =
    change.kind === 'update'
      ? [
          {
            ...change,
            effects: {},
            variables: { ...change.variables, input: { ...change.variables.input, notes: undefined } },
          },
        ]
      : [];
  return (
    <section className="notice refused" role="alert">
      <div className="grow">
        <strong>Not saved. {refusal?.message}</strong>
        <p className="written">{words}</p>
        {theirNotes !== undefined && <p className="written">Their notes: {theirNotes}</p>}
      </div>
      <div className="buttons">
        <button type="button" onClick={() => instead(change)}>
          {theirNotes === undefined ? 'Try again' : 'Keep mine'}
        </button>
        <button type="button" onClick={() => instead(...(theirNotes === undefined ? [] : withoutNotes))}>
          {theirNotes === undefined ? 'Discard' : 'Keep theirs'}
        </button>
      </div>
    </section>
  );
}
