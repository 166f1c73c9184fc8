import assert from 'node:assert/strict';
import { table } from '../support/figures.js';
import { must, openStore, Seeder, type SeededUser } from '../support/seed.js';
import { startServer } from '../support/servers.js';
import { clientOf, FIELDS } from './client.js';
import { compared, type Probe } from './pairs.js';
import type { Filled } from './stores.js';

const [LISTS, TODOS_EACH] = [20, 500];
const ORDERS = ['POSITION', 'DUE', 'PRIORITY', 'NEWEST', 'COMPLETED'];
const PAGE = `query ($order: TodoOrder!) { todos(orderBy: $order) { nodes ${FIELDS} } }`;

/** A member of 20 lists, each of another owner, beside a user who owns as many todos and shares nothing. */
export async function sharing({ url, others }: Filled): Promise<string> {
  const [alone, member, ...owners] = others.slice(-LISTS - 2) as [SeededUser, SeededUser, ...SeededUser[]];
  const store = await openStore(url);
  const seeder = new Seeder(store);
  await seeder.todos(alone, LISTS * TODOS_EACH, true);
  for (const owner of owners) await seeder.sharedList(owner, member, TODOS_EACH);
  if (store.kind === 'postgres') await must(store.select('VACUUM ANALYZE', []));
  await store.close();

  await using server = await startServer('strata', url);
  const page = ({ token }: SeededUser, order: string): Probe => {
    const ask = clientOf(server.url, token);
    return async () =>
      assert.equal((await ask<{ todos: { nodes: unknown[] } }>(PAGE, { order })).todos.nodes.length, 50);
  };
  const rows = [['A page of 50', 'Own todos, ms', `${LISTS} shared lists, ms`, 'Ratio']];
  // A cold server's own slowness would flatter the ratio.
  for (let round = 0; round < 200; round += 1)
    for (const order of ORDERS) await Promise.all([page(alone, order)(), page(member, order)()]);
  for (const order of ORDERS)
    rows.push([order, ...(await compared(page(alone, order), page(member, order)))]);
  return table(rows);
}
