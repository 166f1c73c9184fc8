import { HISTORY } from './migration-history.js';

// An epoch is an unsigned 32-bit number, so that either database can take over the other's.

/** Reads SQLite's `user_version`, which `strata restore` sets to a random number. */
export const SQLITE_EPOCH = 'SELECT user_version & 0xFFFFFFFF FROM pragma_user_version';

/** Reads the OIDs of the database and of the history's table, and the comment on that table. */
export const POSTGRES_IDENTITY = `SELECT oid AS database, to_regclass('${HISTORY}')::oid AS history,
  obj_description(to_regclass('${HISTORY}'), 'pg_class') AS comment
  FROM pg_database WHERE datname = current_database()`;

export type PostgresIdentity = [database: number, history: number, comment: string | null];

/** Makes the comment in which a copy keeps the epoch of its source. It holds for these OIDs only. */
export function epochComment(epoch: string, [database, history]: PostgresIdentity): string {
  return `Strata epoch ${epoch}, in database ${database} and table ${history}`;
}

/** Gives the database's OID, or the epoch that a copy took over. Restoring a dump changes either. */
export function postgresEpoch(identity: PostgresIdentity): string {
  const [database, history, comment] = identity;
  const adopted = /^Strata epoch (\d+),/.exec(comment ?? '')?.[1];
  if (adopted === undefined) return String(database);
  if (comment === epochComment(adopted, identity)) return adopted;
  // The OID alone would not do, as the adopted epoch may be the same OID of another server.
  return String((Number(adopted) + database + history) >>> 0);
}
