import { errAsync } from 'neverthrow';
import { createLogger } from '../../src/platform/observability/logger.js';
import { PostgresStore } from '../../src/platform/database/sql/postgres-store.js';
import { GAP } from '../../src/platform/events/event-bus.js';
import { PostgresEventBus } from '../../src/platform/events/postgres-event-bus.js';
import { eventually } from '../support/processes.js';
import { emptyStore } from '../support/stores.js';

let store: PostgresStore;
let bus: PostgresEventBus;

beforeAll(async () => {
  store = await PostgresStore.open(await emptyStore('postgres'), []);
  bus = await PostgresEventBus.open(store, await createLogger('silent'));
});
afterAll(() => {
  bus.close();
  return store.close();
});

function hear(topic: string) {
  const heard: unknown[] = [];
  bus.listen(topic, (message) => heard.push(message));
  return heard;
}

it('sends a gap, to its topic alone, in place of a message that is too big', async () => {
  const [heard, others] = [hear('big'), hear('other')];
  const largest = 'x'.repeat(7999 - '["big",""]'.length);
  for (const message of [largest, `${largest}x`, 'é'.repeat(4000), null]) {
    expect((await store.run('lock', () => bus.publish('big', message))).isOk()).toBe(true);
  }
  await eventually(() => heard.length === 4);
  expect([heard, others]).toEqual([[largest, GAP, GAP, null], []]);
});

it('delivers nothing from a unit that rolls back, and outlives a payload that is not ours', async () => {
  const heard = hear('topic');
  const results = [
    await store.run('lock', () => bus.publish('topic', 'undone').andThen(() => errAsync('no'))),
    await store.execute(`NOTIFY strata_events, 'not JSON'`, []),
    await bus.publish('topic', 'kept'),
  ];
  expect(results.map((result) => result.isOk())).toEqual([false, true, true]);
  await eventually(() => heard.length > 0);
  expect(heard).toEqual(['kept']);
});
