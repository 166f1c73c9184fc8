import { resolve } from 'node:path';
import { FEATURES } from '../app.module.js';
import { systemClock } from '../platform/time/clock.js';
import { schemasOf } from '../platform/database/database.module.js';
import { restoreSqlite } from '../platform/database/sql/sqlite-restore.js';
import type { CommandResult } from './command.js';
import { withSqliteFile } from './with-sqlite-file.js';

export function restore(file: string): CommandResult {
  return withSqliteFile({
    onPostgres: 'Restore what pg_dump wrote with pg_restore, into an empty database.',
    failure: () => `Cannot restore ${file}`,
    run(store) {
      const kept = restoreSqlite(resolve(file), store, schemasOf(FEATURES), systemClock.now());
      console.log(`Restored ${file} to ${store}.`);
      if (kept !== undefined) console.log(`The store that it replaced is kept at ${kept}`);
    },
  });
}
