import type { TestApp, TestClock } from '../../../../src/testing/index.js';
import { writeCaldav } from './caldav.js';
import { ALIASES, startHousehold } from './household.js';
import { writeNotifications } from './notifications.js';
import { writeOperations } from './operations.js';
import { writeSchool } from './school.js';

/** Adds every kind of record that is new in 0.2.0, and gives what the release handed out on the way. */
export async function writeAdditions(app: TestApp, clock: TestClock, received: readonly string[]) {
  const household = await startHousehold(app, clock);
  const { users, shared, mutate, create } = household;
  const cursors = async () => ({
    olga: (await users.olga.run('{ todoChanges { cursor } }')).cursor as string,
    piet: (await users.piet.run('{ todoChanges { cursor } }')).cursor as string,
  });

  const gone = await create('olga', 'Gone for good', `listId: "${shared}"`);
  const earlierCursors = await cursors();
  await mutate('olga', `deleteTodo(id: "${gone}")`);
  await mutate('olga', 'emptyTrash');
  await mutate('olga', `deleteTodo(id: "${await create('olga', 'In the trash')}")`);

  const reader = await mutate(
    'olga',
    'createApiToken(name: "Wall", scope: READ_TODOS, expiresAt: "2026-01-01T00:00:00Z") { token }',
  );
  const revoked = await mutate('olga', 'createApiToken(name: "Lost") { token apiToken { id } }');
  await mutate('olga', `revokeApiToken(id: "${revoked.apiToken.id}")`);

  const operations = await writeOperations(household);
  const caldav = await writeCaldav(household);
  const school = await writeSchool(household);
  await writeNotifications(household, clock, received);

  const tokens: Record<string, string> = {
    ...Object.fromEntries(ALIASES.map((alias) => [alias, users[alias].token])),
    "dave's phone": caldav.token,
    "olga's wall": reader.token,
    "olga's lost token": revoked.token,
  };
  const changeCursors = { earlier: earlierCursors, latest: await cursors() };
  return { tokens, users, shared, caldav, changeCursors, ...operations, ...school };
}

export type Additions = Awaited<ReturnType<typeof writeAdditions>>;
