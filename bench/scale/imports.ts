import assert from 'node:assert/strict';
import { millisecondsOf, rounded, table } from '../support/figures.js';
import { startServer } from '../support/servers.js';
import { slowestReadDuring } from './bystander.js';
import { clientOf, type Ask } from './client.js';
import type { Filled } from './stores.js';

const IMPORT =
  'mutation ($file: Base64!) { importTodos(input: { file: $file, format: TODO_TXT }) { imported } }';

async function importTodos(ask: Ask, count: number): Promise<number> {
  const lines = Array.from(
    { length: count },
    (_, index) => `(B) Water plant ${index} @home due:2027-03-${10 + (index % 19)}`,
  );
  const file = Buffer.from(lines.join('\n')).toString('base64');
  return millisecondsOf(async () => {
    assert.deepEqual(await ask(IMPORT, { file }), { importTodos: { imported: count } });
  });
}

export async function imports({ url, asker, others }: Filled): Promise<string> {
  await using server = await startServer('strata', url);
  const [warmUp, few, many] = others.map(({ token }) => clientOf(server.url, token)) as [Ask, Ask, Ask];
  await importTodos(warmUp, 5000);
  const rows = [['Todos imported', 'Time, ms', "Another user's slowest read, ms", 'Memory after, MB']];
  for (const [ask, count] of [
    [few, 5000],
    [many, 50_000],
  ] as const) {
    const importing = importTodos(ask, count);
    const slowest = await slowestReadDuring(importing, clientOf(server.url, asker.token));
    rows.push([count, await importing, slowest, server.megabytes()].map((figure) => rounded(figure)));
  }
  return table(rows);
}
