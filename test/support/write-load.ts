import Database from 'better-sqlite3';
import type { GraphqlClient } from '../../src/testing/graphql-client.js';
import { emptyStore } from './stores.js';

export const TODOS_PER_IMPORT = 250;
const IMPORT =
  'mutation ($file: Base64!) { importTodos(input: { file: $file, format: TODO_TXT }) { imported } }';
const ATTEMPT =
  'mutation ($id: ID!, $answer: Int!) { attemptChallenge(challengeId: $id, resultAttempt: $answer) { id } }';

export async function sqliteSettings() {
  const url = await emptyStore('sqlite');
  return {
    path: url.slice('sqlite:'.length),
    env: { DATABASE_URL: url, STRATA_REQUESTS_PER_MINUTE: '10000000' },
  };
}

/** The first column of each row. It is read-only, and so leaves the recovery of a WAL to Strata. */
export function column(path: string, sql: string): any[] {
  const database = new Database(path, { readonly: true });
  try {
    return database.prepare(sql).pluck().all();
  } finally {
    database.close();
  }
}

/** Writes that each change several rows, with a record of those that were answered. */
export class WriteLoad {
  readonly acknowledged = { imports: [] as string[], attempts: [] as string[] };
  private batches = 0;

  async import(client: GraphqlClient) {
    const batch = `batch${String(this.batches++).padStart(5, '0')}`;
    const lines = Array.from({ length: TODOS_PER_IMPORT }, (_, line) => `${batch} line ${line}`);
    await client.run(IMPORT, { file: Buffer.from(lines.join('\n')).toString('base64') });
    this.acknowledged.imports.push(batch);
  }

  async attempt(client: GraphqlClient) {
    const { id, valueA, valueB } = await client.run('mutation { nextChallenge { id valueA valueB } }');
    this.acknowledged.attempts.push((await client.run(ATTEMPT, { id, answer: valueA * valueB })).id);
  }

  async edit(client: GraphqlClient) {
    for (const { id } of (await client.run('{ todos(first: 1) { nodes { id } } }')).nodes)
      await client.run('mutation ($id: ID!) { completeTodo(id: $id) { id } reopenTodo(id: $id) { id } }', {
        id,
      });
  }

  /** Writes from four loops until the server is gone, and gives what ended each. */
  untilDown(client: GraphqlClient) {
    const loops = (['import', 'edit', 'attempt', 'attempt'] as const).map(async (write) => {
      for (;;) await this[write](client);
    });
    return Promise.all(loops.map((loop) => loop.catch(String)));
  }
}

export function expectWhole(path: string, { imports, attempts }: WriteLoad['acknowledged']) {
  expect(column(path, 'PRAGMA integrity_check')).toEqual(['ok']);
  expect(column(path, 'PRAGMA foreign_key_check')).toEqual([]);

  const batches = 'SELECT substr(title, 1, 10) AS batch FROM todos GROUP BY batch';
  expect(column(path, batches)).toEqual(expect.arrayContaining(imports));
  expect(column(path, `${batches} HAVING count(*) <> ${TODOS_PER_IMPORT}`)).toEqual([]);

  const unrecorded = 'SELECT id FROM todos EXCEPT SELECT todo_id FROM todo_journal';
  const unstored = 'SELECT todo_id FROM todo_journal WHERE todo_id IS NOT NULL EXCEPT SELECT id FROM todos';
  expect([column(path, unrecorded), column(path, unstored)]).toEqual([[], []]);
  // Each version of a todo has one entry, so a change without its record, or the reverse, would show here.
  expect(column(path, 'SELECT total(version) FROM todos')).toEqual(
    column(path, 'SELECT count(todo_id) FROM todo_journal'),
  );
  expect(column(path, 'SELECT total(number) FROM todo_journal_heads')).toEqual(
    column(path, 'SELECT count(*) FROM todo_journal'),
  );

  const stored = new Set(column(path, 'SELECT id FROM attempts'));
  expect(attempts.filter((id) => !stored.has(id))).toEqual([]);
  expect(column(path, 'SELECT total(points) FROM scores')).toEqual(
    column(path, 'SELECT total(points) FROM attempts'),
  );
  expect(column(path, 'SELECT count(*) FROM challenges WHERE answered')).toEqual(
    column(path, 'SELECT count(DISTINCT challenge_id) FROM attempts'),
  );
}
