import { useApolloClient, useMutation, useQuery } from '@apollo/client/react';
import { type ReactNode, useEffect, useState } from 'react';
import {
  AlertsDocument,
  ChannelsDocument,
  type ChannelsFragment,
  MarkReadDocument,
  SendTestDocument,
  SetTopicDocument,
  UnreadDocument,
} from '../generated.js';
import { Field, Form } from '../ui/form.js';
import { Loaded } from '../ui/loaded.js';
import { More } from '../ui/more.js';
import { orToast, toast } from '../ui/toasts.js';
import { counted, describeInstant } from '../ui/words.js';
import { pushManager, startPush, stopPush } from './push.js';

export default function AlertsScreen(): ReactNode {
  const query = useQuery(AlertsDocument);
  const [markRead] = useMutation(MarkReadDocument, { refetchQueries: [AlertsDocument, UnreadDocument] });
  return (
    <div className="narrow">
      <header className="heading">
        <h1>Alerts</h1>
        <button type="button" onClick={() => orToast('mark them', markRead())}>
          Mark all as read
        </button>
      </header>
      <section className="card" aria-label="Notifications">
        <Loaded query={query}>
          {({ notifications: { nodes, pageInfo } }) => (
            <div className="scrolls" tabIndex={0}>
              {nodes.length === 0 && (
                <p className="empty">Reminders, assignments and invitations show here.</p>
              )}
              <ul className="rows">
                {nodes.map(({ id, text, read, createdAt }) => (
                  <li key={id} className="wraps">
                    <span className="grow">{read ? text : <strong>{text}</strong>}</span>
                    <small>{describeInstant(createdAt)}</small>
                  </li>
                ))}
              </ul>
              <More page={pageInfo} fetchMore={query.fetchMore} />
            </div>
          )}
        </Loaded>
      </section>
      <section className="card">
        <h2>Where they reach you</h2>
        <Loaded query={useQuery(ChannelsDocument)}>
          {({ notificationChannels }) => <Channels channels={notificationChannels} />}
        </Loaded>
      </section>
    </div>
  );
}

function Channels({ channels }: { channels: ChannelsFragment }): ReactNode {
  const { pushPublicKey, pushDevices, ntfyUrl, ntfyTopic, lastFailure } = channels;
  const client = useApolloClient();
  const [setTopic] = useMutation(SetTopicDocument, {
    refetchQueries: [ChannelsDocument],
    onCompleted: () => toast('The topic is saved.'),
  });
  const [sendTest] = useMutation(SendTestDocument, { refetchQueries: [ChannelsDocument] });
  /** Undefined where this browser can't. */
  const [isPushed, setPushed] = useState<boolean>();
  useEffect(
    () =>
      void pushManager().then(async (manager) =>
        setPushed(manager && (await manager.getSubscription()) !== null),
      ),
    [],
  );

  async function togglePush(): Promise<void> {
    await (isPushed ? stopPush(client) : startPush(client, pushPublicKey));
    setPushed(!isPushed);
    await client.refetchQueries({ include: [ChannelsDocument] });
  }

  return (
    <div className="stack">
      <p>
        Push notifications go to {counted(pushDevices, 'device')}.{' '}
        {isPushed === undefined &&
          'For this one to get them, Strata needs HTTPS, and on an iPhone a place on the home screen.'}
      </p>
      <div className="buttons">
        {isPushed !== undefined && (
          <button type="button" onClick={() => orToast('change that', togglePush())}>
            {isPushed ? 'Stop on this device' : 'Notify this device'}
          </button>
        )}
        <button type="button" onClick={() => orToast('send it', sendTest())}>
          Send a test
        </button>
      </div>
      {lastFailure !== null && <p className="problem">Last failure: {lastFailure}</p>}
      {ntfyUrl !== null && (
        <Form
          action="Save topic"
          onSubmit={(entered) => setTopic({ variables: { topic: entered('topic') || null } })}
        >
          <Field
            label="ntfy topic"
            name="topic"
            defaultValue={ntfyTopic ?? ''}
            autoComplete="off"
            hint={`On ${ntfyUrl}. Whoever knows it can read your alerts, so make it hard to guess.`}
          />
        </Form>
      )}
    </div>
  );
}
