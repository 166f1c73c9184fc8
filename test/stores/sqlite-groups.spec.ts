import { execFileSync } from 'node:child_process';
import { existsSync, renameSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { err, ok } from 'neverthrow';
import { createDataSource } from '../../src/platform/database/sql/data-source.js';
import { checkpointOffThread } from '../../src/platform/database/sql/sqlite-checkpoint.js';
import { SqliteConnection } from '../../src/platform/database/sql/sqlite-connection.js';
import { SqliteReader } from '../../src/platform/database/sql/sqlite-reader.js';
import { SqliteWriter } from '../../src/platform/database/sql/sqlite-writer.js';
import { scratchFolder } from '../support/stores.js';

let path: string;
let writing: SqliteConnection;
let reader: SqliteReader;
let writer: SqliteWriter;
let now: number;

beforeEach(async () => {
  path = join(scratchFolder(), 'groups.db');
  const connect = () => createDataSource({ kind: 'sqlite', path }, []).initialize();
  writing = new SqliteConnection(await connect());
  writing.run('CREATE TABLE words (word TEXT)');
  reader = new SqliteReader(await connect());
  writer = new SqliteWriter(writing);
  now = 0;
  jest.spyOn(performance, 'now').mockImplementation(() => now);
});

afterEach(async () => {
  jest.restoreAllMocks();
  await writer.idle();
  await reader.dataSource.destroy();
  await writing.dataSource.destroy();
});

const insert = (word: string) => writing.execute('INSERT INTO words VALUES (?)', [word]);
const words = async () => (await reader.select('SELECT word FROM words', [])).flat();

it('commits units that are queued together once, without those that fail', async () => {
  const run = jest.spyOn(writing, 'run');
  const outcomes = await Promise.allSettled([
    writer.submit(() => insert('first').then(ok)),
    writer.submit(() => insert('refused').then(err)),
    writer.submit(() => insert('thrown').then(() => Promise.reject(new Error('A defect')))),
    writer.submit(() => insert('last').then(ok)),
  ]);
  expect(outcomes).toMatchObject([
    { value: ok(1) },
    { value: err(1) },
    { status: 'rejected' },
    { value: ok(1) },
  ]);
  expect(await words()).toEqual(['first', 'last']);
  expect(run.mock.calls.filter(([sql]) => sql === 'COMMIT')).toHaveLength(1);
});

it('answers a large unit before its checkpoint, and checkpoints as usual afterwards', async () => {
  const pages = writing.database.pragma('wal_autocheckpoint', { simple: true });
  const bytes = 40_000_000;
  const outcome = await writer.submit(() => {
    now += 60_000;
    return insert('a'.repeat(bytes)).then(ok);
  });
  expect(outcome).toEqual(ok(1));
  expect(statSync(path).size).toBeLessThan(bytes);
  await writer.idle();
  expect(statSync(path).size).toBeGreaterThan(bytes);
  expect(writing.database.pragma('wal_autocheckpoint', { simple: true })).toBe(pages);
});

it('keeps the log, and the lock on it, when the thread of a checkpoint closes its connection', async () => {
  expect(await writer.submit(() => insert('before').then(ok))).toEqual(ok(1));
  await checkpointOffThread(path);
  // Another process that found no lock would delete the log on closing.
  const peek = `const db = require('better-sqlite3')(process.argv[1]);
    console.log(db.prepare('SELECT count(*) FROM words').pluck().get());
    db.close();`;
  const countElsewhere = () => Number(execFileSync(process.execPath, ['-e', peek, path]));
  expect(countElsewhere()).toBe(1);
  expect(existsSync(`${path}-wal`)).toBe(true);
  expect(await writer.submit(() => insert('after').then(ok))).toEqual(ok(1));
  expect(countElsewhere()).toBe(2);
});

it('goes on writing after a checkpoint that fails', async () => {
  const moved = `${path}.moved`;
  const outcome = await writer.submit(() => {
    now += 60_000;
    renameSync(path, moved);
    return insert('large').then(ok);
  });
  expect(outcome).toEqual(ok(1));
  await writer.idle();
  await expect(checkpointOffThread(path)).rejects.toMatchObject({ code: 'SQLITE_CANTOPEN' });
  renameSync(moved, path);
  expect(await writer.submit(() => insert('next').then(ok))).toEqual(ok(1));
  expect(await words()).toEqual(['large', 'next']);
});

it('fails only the bad read of a group, and shows the next group what was written since', async () => {
  const outcomes = await Promise.allSettled([words(), reader.select('SELECT nothing', []), words()]);
  expect(outcomes).toMatchObject([{ value: [] }, { status: 'rejected' }, { value: [] }]);
  expect(await writer.submit(() => insert('new').then(ok))).toEqual(ok(1));
  expect(await Promise.all([words(), words()])).toEqual([['new'], ['new']]);
});
