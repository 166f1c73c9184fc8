import { randomUUID } from 'node:crypto';
import { ok } from 'neverthrow';
import { TODO_READS } from '../../src/features/todos/index.js';
import type { SqlStore } from '../../src/platform/database/sql/sql-store.js';
import { STORE } from '../../src/platform/database/store.js';
import { startApp } from '../support/app.js';

const ROWS = 8000;
const FILL = `INSERT INTO todos (owner_id, id, position, urgency, due_kind, due_key, version, created_at, updated_at, title, search_text, notes)
  SELECT ?::uuid, gen_random_uuid(), n, 0, 0, 0, 1, n, n, 'T', 't', '' FROM generate_series(1, ${ROWS}) n`;
const ROWS_READ = `SELECT sum(pg_stat_get_xact_tuples_returned(oid))::int FROM pg_class
  WHERE oid = 'todos'::regclass OR oid IN (SELECT indexrelid FROM pg_index WHERE indrelid = 'todos'::regclass)`;

it('drops the plans that were made for an empty table, once a transaction is long', async () => {
  await using app = await startApp('postgres');
  const { user } = await app.signUp();
  const store = app.get(STORE) as SqlStore;
  const readSoFar = async () => (await store.select<[number]>(ROWS_READ, []))._unsafeUnwrap()[0]![0];
  async function rowsReadByLookUp() {
    const before = await readSoFar();
    const ids = Array.from({ length: 50 }, () => randomUUID() as never);
    (await app.get(TODO_READS).findMany(user.id as never, ids))._unsafeUnwrap();
    return (await readSoFar()) - before;
  }
  const read = await store.write(async () => {
    for (let count = 0; count < 10; count += 1) await rowsReadByLookUp();
    (await store.execute(FILL, [user.id]))._unsafeUnwrap();
    const early = await rowsReadByLookUp();
    for (let count = 0; count < 100; count += 1) await readSoFar();
    return { early, late: await rowsReadByLookUp() };
  });
  expect(read).toEqual(ok({ early: ROWS, late: 0 }));
}, 60_000);
