import assert from 'node:assert/strict';
import { table } from '../support/figures.js';
import { startServer } from '../support/servers.js';
import { clientOf, FIELDS, LEADERBOARD, NEXT_CHALLENGE, type Ask } from './client.js';
import { compared, type Probe } from './pairs.js';
import type { Filled } from './stores.js';

interface Page {
  readonly todos: { nodes: unknown[] };
}

interface Changes {
  readonly todoChanges: { todos: unknown[]; cursor: string; hasMore: boolean };
}

/** How many times as many rows the large store has. */
export const SCALE = 10;
const PAGE = `query ($order: TodoOrder!, $after: String) { todos(orderBy: $order, after: $after) { nodes ${FIELDS} } }`;
const WALK =
  'query ($order: TodoOrder!, $after: String) { todos(orderBy: $order, after: $after, first: 200) { edges { cursor } } }';
const CHANGES = `query ($since: String) { todoChanges(since: $since) { todos ${FIELDS} removedTodoIds cursor hasMore } }`;
const ACTIVITY =
  'query ($kind: ActivityKind) { activity(kind: $kind) { nodes { id kind at title fields by { alias } } } }';
const SEARCH = `query ($search: String) { todos(filter: { search: $search }) { nodes ${FIELDS} } }`;

/** The cursor that has 50 todos after it. */
async function lastCursor(ask: Ask, order: string): Promise<string | undefined> {
  const cursors: string[] = [];
  for (;;) {
    const { todos } = await ask<{ todos: { edges: { cursor: string }[] } }>(WALK, {
      order,
      after: cursors.at(-1),
    });
    if (todos.edges.length === 0) return cursors.at(-51);
    cursors.push(...todos.edges.map(({ cursor }) => cursor));
  }
}

/** A cursor that has 50 changes after it. */
async function changesSince(ask: Ask): Promise<string> {
  let since: string | undefined;
  for (let hasMore = true; hasMore;) {
    const { todoChanges } = await ask<Changes>(CHANGES, { since });
    [since, hasMore] = [todoChanges.cursor, todoChanges.hasMore];
  }
  const { todos } = await ask<{ todos: { nodes: { id: string }[] } }>('{ todos { nodes { id } } }');
  await ask('mutation ($ids: [ID!]!) { updateTodos(ids: $ids, input: { notes: "Changed" }) { id } }', {
    ids: todos.nodes.map(({ id }) => id),
  });
  return since as string;
}

async function probesOf(ask: Ask, walks: number): Promise<Map<string, Probe>> {
  const todos = (query: string, variables: object, count: number) => async (): Promise<void> =>
    assert.equal((await ask<Page>(query, variables)).todos.nodes.length, count);
  const probes = new Map<string, Probe>();
  for (const order of ['POSITION', 'DUE', 'PRIORITY', 'NEWEST', 'COMPLETED']) {
    let after: string | undefined;
    for (let walk = 0; walk < walks; walk += 1) after = await lastCursor(ask, order);
    probes.set(`First page by ${order}`, todos(PAGE, { order }, 50));
    probes.set(`Last page by ${order}`, todos(PAGE, { order, after }, 50));
  }
  let since = '';
  for (let walk = 0; walk < walks; walk += 1) since = await changesSince(ask);
  const activity = (kind?: string) => async (): Promise<void> =>
    assert.equal((await ask<{ activity: Page['todos'] }>(ACTIVITY, { kind })).activity.nodes.length, 50);
  return probes
    .set('todoChanges, of 50 todos', async () =>
      assert.equal((await ask<Changes>(CHANGES, { since })).todoChanges.todos.length, 50),
    )
    .set('First page of activity', activity())
    .set('The same, completions only', activity('COMPLETED'))
    .set('tags', async () =>
      assert.equal((await ask<{ tags: unknown[] }>('{ tags { tag openCount } }')).tags.length, 20),
    )
    .set('First page of attempts', () => ask('{ attempts { nodes { id correct } } }'))
    .set('Leaderboard', () => ask(LEADERBOARD))
    .set('nextChallenge', () => ask(NEXT_CHALLENGE))
    .set('Search, common words', todos(SEARCH, { search: 'cafe milk' }, 50))
    .set('Search, no match', todos(SEARCH, { search: 'zebra' }, 0));
}

/** Both servers run at once. */
export async function growth(small: Filled, large: Filled): Promise<string> {
  await using smallServer = await startServer('strata', small.url);
  await using largeServer = await startServer('strata', large.url);
  // Walking to the last page warms a server up, so the small store is walked until it has had as much of that.
  const smallProbes = await probesOf(clientOf(smallServer.url, small.asker.token), SCALE);
  const largeProbes = await probesOf(clientOf(largeServer.url, large.asker.token), 1);
  const rows = [['Request', 'Small store, ms', 'Large store, ms', 'Growth']];
  for (const [name, inSmall] of smallProbes)
    rows.push([name, ...(await compared(inSmall, largeProbes.get(name) as Probe))]);
  return table(rows);
}
