import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { FEATURES } from '../../src/app.module.js';
import { schemasOf } from '../../src/platform/database/database.module.js';
import { createDataSource } from '../../src/platform/database/sql/data-source.js';
import { backUpSqlite } from '../../src/platform/database/sql/sqlite-backup.js';
import { inspect } from '../../src/platform/database/sql/sqlite-files.js';
import { restoreSqlite } from '../../src/platform/database/sql/sqlite-restore.js';
import { SqliteStore } from '../../src/platform/database/sql/sqlite-store.js';
import { scratchFolder } from '../support/stores.js';

const SETTINGS = 'SELECT * FROM pragma_fullfsync, pragma_checkpoint_fullfsync';

const { platform } = process;
const pretend = (value: string) => void Object.defineProperty(process, 'platform', { value });
afterEach(() => pretend(platform));

it('asks for the full fsync that macOS needs', async () => {
  const path = join(scratchFolder(), 'strata.db');
  const dataSource = await createDataSource({ kind: 'sqlite', path }, []).initialize();
  const settings = await dataSource.query(SETTINGS).finally(() => dataSource.destroy());
  const both = { fullfsync: 1, checkpoint_fullfsync: 1 };
  expect([settings[0], inspect(path, (database) => database.prepare(SETTINGS).get())]).toEqual([both, both]);
});

it('restores by the steps that it takes on Windows, and still refuses a store in use', async () => {
  const [folder, schemas] = [scratchFolder(), schemasOf(FEATURES)];
  const [path, backup] = [join(folder, 'strata.db'), join(folder, 'backup.db')];
  const store = await SqliteStore.open(path, schemas);
  backUpSqlite(path, backup);
  pretend('win32');
  expect(() => restoreSqlite(backup, path, schemas, 0)).toThrow(/in use/);
  await store.close();
  expect(existsSync(restoreSqlite(backup, path, schemas, 0)!)).toBe(true);
});
