import type { DataSource } from 'typeorm';
import { HISTORY, SHARED_HISTORY } from './migration-history.js';

/** SQL_ASCII stores whatever bytes it is given. */
const UNICODE_ENCODINGS = ['UTF8', 'SQL_ASCII'];

/**
 * Refuses to begin a store in a database that can't hold all of Unicode. One that is in use already has to go
 * on working, so for that it gives a warning.
 */
export async function checkEncoding(dataSource: DataSource): Promise<string | undefined> {
  const [{ encoding, isNew }] = await dataSource.query<[{ encoding: string; isNew: boolean }]>(
    `SELECT current_setting('server_encoding') AS encoding,
      coalesce(to_regclass('${HISTORY}'), to_regclass('${SHARED_HISTORY}')) IS NULL AS "isNew"`,
  );
  if (UNICODE_ENCODINGS.includes(encoding)) return undefined;
  const problem = `The database's encoding is ${encoding}, which cannot hold every character.`;
  const create = 'createdb --encoding=UTF8 --locale=C --template=template0 NAME';
  if (isNew) throw new Error(`${problem} Use one that is made with: ${create}`);
  return `${problem} Move the data with pg_dump and pg_restore to one that is made with: ${create}`;
}
