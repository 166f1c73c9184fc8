import pg from 'pg';
import { wallClock } from '../../../src/calendar/wall-clock.js';
import { GraphqlClient } from '../../../src/testing/graphql-client.js';
import { Desk } from '../../history/desk.js';
import { Person } from '../../sharing/person.js';
import { eventually, startServer } from '../../support/processes.js';
import { emptyStore } from '../../support/stores.js';
import { startReceiver } from '../../reminders/receiver.js';

const WAITING = `SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'notifications'::regclass
  AND database = (SELECT oid FROM pg_database WHERE datname = current_database())`;

it('stores and sends one notification, when one of two instances is killed in the middle of making it', async () => {
  const [url, receiver] = [await emptyStore('postgres'), await startReceiver()];
  const start = () => startServer({ DATABASE_URL: url, STRATA_NTFY_URL: receiver.url });
  const [first, second] = await Promise.all([start(), start()]);
  const database = new pg.Client(url);
  try {
    const ada = new Person(await first.anonymous.signUp('ada'));
    const { pushPublicKey } = await ada.run('setNtfyTopic', { topic: 'ada' });
    await database.connect();
    // The first takes the reminder and waits for this lock, while the second is paused.
    await database.query('BEGIN; LOCK TABLE notifications');
    second.child.kill('SIGSTOP');
    // This minute, or in its last seconds the next one.
    const due = wallClock(Date.now() + 3000, 'UTC');
    const todoId = await ada.add('Once', { due });
    await ada.run('setReminders', { todoId, minutesBefore: [0] });
    await eventually(async () => (await database.query(WAITING)).rowCount);
    second.child.kill('SIGCONT');
    await first.stop('SIGKILL');
    await database.query('COMMIT');

    await eventually(() => receiver.at('/').length);
    const third = await start();
    for (const server of [second, third]) {
      const again = new Desk(new GraphqlClient(server.url, ada.client.token));
      expect((await again.run('notifications')).nodes).toMatchObject([
        { kind: 'REMINDER', todo: { id: todoId } },
      ]);
      expect((await again.run('notificationChannels')).pushPublicKey).toBe(pushPublicKey);
    }
    expect((await Promise.all([second.stop(), third.stop()])).map(({ status }) => status)).toEqual([0, 0]);
    expect(receiver.at('/')).toHaveLength(1);
  } finally {
    receiver.close();
    await database.end();
  }
});
