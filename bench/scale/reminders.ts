import assert from 'node:assert/strict';
import { setTimeout } from 'node:timers/promises';
import { MINUTE_MS } from '../../src/features/reminders/reminder.js';
import { wallClock } from '../../src/calendar/wall-clock.js';
import { median, quantile, rounded, table } from '../support/figures.js';
import { must, openStore, type SeededUser } from '../support/seed.js';
import { startServer } from '../support/servers.js';
import { slowestReadDuring } from './bystander.js';
import { clientOf } from './client.js';
import type { Filled } from './stores.js';

const [USERS, EACH] = [1000, 10];
const IMPORT = 'mutation ($file: Base64!) { importTodos(input: { file: $file }) { imported } }';
/** Enough to set them all up. */
const LEAD_MS = 25_000;

/** 10,000 reminders of 1,000 users fall due at the same instant. A delay ends when another connection sees the row. */
export async function reminders({ url, asker, others }: Filled): Promise<string> {
  await using server = await startServer('strata', url);
  const at = Math.ceil((Date.now() + LEAD_MS) / MINUTE_MS) * MINUTE_MS;
  const due = { ...wallClock(at, 'UTC'), timeZone: 'UTC' };
  for (let user = 0; user < USERS; user += 1) {
    const todos = Array.from({ length: EACH }, (_, index) => ({
      title: `Water plant ${user}.${index}`,
      due,
      reminders: [0],
    }));
    const file = Buffer.from(JSON.stringify({ format: 'strata', version: 2, todos })).toString('base64');
    await clientOf(server.url, (others[user % others.length] as SeededUser).token)(IMPORT, { file });
  }
  const store = await openStore(url);
  assert.ok(Date.now() < at, 'The reminders were not set up in time.');
  await setTimeout(at - Date.now() - 500);

  const delays: number[] = [];
  const watch = async (): Promise<void> => {
    while (delays.length < USERS * EACH) {
      assert.ok(Date.now() < at + MINUTE_MS, 'Some reminders never came.');
      const [[count] = [0]] = await must(store.select<[number]>('SELECT COUNT(*) FROM notifications', []));
      while (delays.length < count) delays.push(Date.now() - at);
      await setTimeout(50);
    }
  };
  const slowest = await slowestReadDuring(watch(), clientOf(server.url, asker.token));
  await store.close();
  return table([
    ['Reminders due at once', 'Median delay, ms', 'Longest delay, ms', "Another user's slowest read, ms"],
    [delays.length, median(delays), quantile(delays, 1), slowest].map((figure) => rounded(figure)),
  ]);
}
