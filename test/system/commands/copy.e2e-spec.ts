import { readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { AuthModule } from '../../../src/features/auth/auth.module.js';
import { TodosModule } from '../../../src/features/todos/todos.module.js';
import { schemasOf } from '../../../src/platform/database/database.module.js';
import { runStrata } from '../../support/processes.js';
import { connectTo, MIGRATIONS } from '../../support/schemas.js';
import { emptyStore } from '../../support/stores.js';
import {
  contentOf,
  copied,
  copy,
  pausedCopy,
  query,
  recordedStore,
  recording,
  refusal,
} from './copy-support.js';

jest.setTimeout(240_000);

const pathOf = (url: string) => url.slice('sqlite:'.length);

describe.each([
  ['sqlite', 'postgres'],
  ['postgres', 'sqlite'],
] as const)('strata copy from %s to %s', (from, to) => {
  it('copies every row, with long text and subtasks that are stored before their parents', async () => {
    const [source, target] = [await recordedStore(from), await emptyStore(to)];
    const [first, second, parent] = await query(
      source,
      `SELECT id FROM todos WHERE parent_id IS NULL AND owner_id =
        (SELECT owner_id FROM todos GROUP BY owner_id ORDER BY count(*) DESC LIMIT 1) ORDER BY id DESC`,
    ).then((rows) => [rows.at(-1), rows.at(-2), rows[0]]);
    for (const [{ id }, repeats] of [
      [first, 1000],
      [second, 300_000],
    ]) {
      const notes = `é🙂\\"''\n`.repeat(repeats);
      await query(
        source,
        `UPDATE todos SET notes = '${notes}', parent_id = '${parent.id}' WHERE id = '${id}'`,
      );
    }
    const content = await contentOf(source);

    const { status, stdout } = await copy(source, target);
    expect(status).toBe(0);
    for (const [table, { length }] of Object.entries(content))
      expect(stdout).toContain(` ${length.toLocaleString('en')}  ${table}\n`);
    expect([await contentOf(target), await contentOf(source)]).toEqual([content, content]);
    await query(target, `DELETE FROM todos WHERE id = '${parent.id}'`);
    expect(await query(target, `SELECT id FROM todos WHERE id = '${first.id}'`)).toEqual([]);
  });

  it('leaves a target that no server opens when it is killed, and can be run again', async () => {
    const [source, target] = [await recordedStore(from), await emptyStore(to)];
    const signal = await pausedCopy(source, target);
    await signal('SIGKILL');
    expect(await runStrata([], { env: { DATABASE_URL: target, PORT: '0' } })).toMatchObject(
      refusal('A copy into it did not finish'),
    );
    expect(await copy(source, target)).toMatchObject({ status: 0 });
    expect(await contentOf(target)).toEqual(await contentOf(source));
  });

  it('fails if the source is written meanwhile', async () => {
    const [source, target] = [await recordedStore(from), await emptyStore(to)];
    const signal = await pausedCopy(source, target);
    await query(source, `UPDATE todos SET title = 'Late' WHERE id IN (SELECT id FROM todos LIMIT 1)`);
    expect(await signal('SIGCONT')).toMatchObject(refusal('The source was written meanwhile'));
    expect(await contentOf(target)).toEqual({ strata_unfinished_copy: [] });
  });

  it('refuses a target that is not empty, and leaves it as it is', async () => {
    const target = await recordedStore(to);
    const content = await contentOf(target);
    expect(await copy(await recordedStore(from), target)).toMatchObject(refusal('The target is not empty'));
    expect(await contentOf(target)).toEqual(content);
  });

  it('refuses an older store, and does not migrate it', async () => {
    const source = await recording.copyOfStore(from);
    const content = await contentOf(source);
    expect(await copy(source, await emptyStore(to))).toMatchObject(refusal('Start this release on it once'));
    expect(await contentOf(source)).toEqual(content);
  });

  it("names a host's tables and columns, and copies nothing", async () => {
    const [source, target] = [await recordedStore(from), await emptyStore(to)];
    await query(source, 'CREATE TABLE invoices (id integer)');
    await query(source, 'ALTER TABLE users ADD COLUMN plan text');
    expect(await copy(source, target)).toMatchObject(refusal('the table invoices, the column users.plan.'));
    expect(await contentOf(target)).toEqual({});
  });

  it('copies a store that has only ever had some of the features', async () => {
    const source = await emptyStore(from);
    const some = schemasOf([AuthModule, TodosModule]).flatMap(({ migrations = [] }) => migrations);
    expect(some.length).toBeLessThan(MIGRATIONS.length);
    {
      await using dataSource = await connectTo(source, some);
      await dataSource.runMigrations();
    }
    expect(await contentOf(await copied(source, to))).toEqual(await contentOf(source));
  });
});

it("leaves a SQLite source's files as they were, and makes a private file", async () => {
  const source = await recordedStore('sqlite');
  const files = () => [readdirSync(dirname(pathOf(source))), readFileSync(pathOf(source), 'base64')];
  const before = files();
  const target = pathOf(await copied(source, 'sqlite'));
  expect(await copy(source, source)).toMatchObject(refusal('The target is not empty'));
  expect(files()).toEqual(before);
  expect([statSync(target).mode & 0o777, readdirSync(dirname(target))]).toEqual([0o600, ['strata.db']]);
});

it('fails if the target does not give back what it was given', async () => {
  const [source, target] = [await recordedStore('sqlite'), await emptyStore('postgres')];
  // PostgreSQL writes a UUID in lower case.
  await query(source, 'UPDATE api_tokens SET id = upper(id)');
  expect(await copy(source, target)).toMatchObject(refusal('api_tokens: The copy differs from the source.'));
  expect(await contentOf(target)).toEqual({ strata_unfinished_copy: [] });
});

it.each([
  ['memory:', 'keeps nothing'],
  ['mysql://localhost/strata', '--to: Must be sqlite:PATH'],
  ['sqlite:new.db', 'The source does not exist'],
])('explains why it cannot copy a missing store to %s', async (target, reason) => {
  expect(await copy(await emptyStore('sqlite'), target)).toMatchObject(refusal(reason));
});
