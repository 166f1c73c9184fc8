import type { TestApp, TestClock } from '../../../../src/testing/index.js';
import { RECORDED_AT } from '../../support/questions.js';
import { writeAccounts, writeThrottles } from './accounts.js';
import { writeGames } from './games.js';
import { writeEarlierPractice, writeRecentPractice } from './practice.js';
import { writeTodos } from './todos.js';

/** Less than 30 days before the recording, so that its tokens still work. */
export const FIRST_DAY = '2025-02-20T08:00:00Z';

/** Fills an empty store with every kind of record, and gives the tokens by name. */
export async function writeHistory(app: TestApp, clock: TestClock): Promise<Record<string, string>> {
  const people = await writeAccounts(app, clock);
  await writeTodos(people, clock);
  await writeEarlierPractice(people, clock);

  clock.set('2025-03-11T16:00:00Z');
  await writeRecentPractice(people, clock);
  await writeGames(people, await app.signUp('leaver'), clock);

  clock.set(RECORDED_AT);
  clock.advance(-5 * 60_000);
  const newcomer = await writeThrottles(app);
  return Object.fromEntries(
    Object.entries({ ...people, newcomer }).map(([name, { token }]) => [name, token]),
  );
}
