import { resolve } from 'node:path';
import { backUpSqlite } from '../platform/database/sql/sqlite-backup.js';
import type { CommandResult } from './command.js';
import { withSqliteFile } from './with-sqlite-file.js';

export function backup(file: string): CommandResult {
  return withSqliteFile({
    onPostgres: 'Back it up with: pg_dump --format=custom --file=FILE "$DATABASE_URL"',
    failure: (store) => `Cannot back up ${store}`,
    run(store) {
      backUpSqlite(store, resolve(file));
      console.log(`Backed up ${store} to ${file}.`);
    },
  });
}
