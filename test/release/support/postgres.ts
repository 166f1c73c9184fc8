import pg from 'pg';

const NAME = 'strata_recorded';
const OID = 2_000_000_000;

export async function runOnPostgres(url: string, sql: string) {
  const client = new pg.Client(url);
  await client.connect();
  try {
    await client.query(sql);
  } finally {
    await client.end();
  }
}

/**
 * Makes an empty database with the OID that the recorded one had, and gives its URL. Strata takes another OID for a
 * restored backup, and then rightly voids all cursors and sync tokens. A server can hold only one such database, so
 * this drops the previous one. Choosing an OID needs PostgreSQL 15.
 */
export async function databaseWithRecordedOid(serverUrl: string) {
  await runOnPostgres(serverUrl, `DROP DATABASE IF EXISTS ${NAME} WITH (FORCE)`);
  await runOnPostgres(serverUrl, `CREATE DATABASE ${NAME} OID ${OID}`);
  return new URL(NAME, serverUrl).href;
}
