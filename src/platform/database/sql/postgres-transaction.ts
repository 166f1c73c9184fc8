import { err, type Result } from 'neverthrow';
import type { PoolClient } from 'pg';
import { storeUnavailable, type StoreUnavailable } from '../../results/errors.js';
import { errorCode } from '../../results/startup-error.js';
import { replanning } from './postgres-plans.js';
import { pipelineOn, type Query } from './postgres-query.js';
import type { PostgresStatements } from './postgres-statements.js';

/** The timeout makes the server free the locks of an instance that has vanished without disconnecting. */
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '60s'`;

/** After a failed statement PostgreSQL refuses all that follow, and those report the first one's error. */
const IN_FAILED_TRANSACTION = '25P02';

export async function inTransaction<Value, Error>(
  client: PoolClient,
  statements: PostgresStatements,
  work: (query: Query, send: (...statement: Parameters<Query>) => void) => PromiseLike<Result<Value, Error>>,
): Promise<Result<Value, Error | StoreUnavailable>> {
  const pipeline = replanning(pipelineOn(client, statements));
  const sendErrors: unknown[] = [];
  const send = (...statement: Parameters<Query>): void =>
    void pipeline(...statement).catch((error: unknown) => sendErrors.push(error));
  const query: Query = (sql, values) =>
    pipeline(sql, values).catch((error: unknown) => {
      throw errorCode(error) === IN_FAILED_TRANSACTION ? (sendErrors[0] ?? error) : error;
    });
  let ended = false;
  try {
    send(BEGIN);
    const result = await work(query, send);
    if (result.isErr()) return result;
    const { command } = await query('COMMIT');
    ended = true;
    if (sendErrors.length > 0) throw sendErrors[0];
    // After a failed statement, PostgreSQL answers COMMIT by rolling back, without an error.
    return command === 'COMMIT' ? result : err(storeUnavailable('The transaction had already failed.'));
  } finally {
    // A connection that can't roll back must not serve another unit.
    if (!ended) await query('ROLLBACK').catch(() => client.end());
  }
}
