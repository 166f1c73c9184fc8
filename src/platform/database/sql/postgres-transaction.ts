import { err, type Result } from 'neverthrow';
import type { PoolClient, QueryArrayResult } from 'pg';
import { storeUnavailable, type StoreUnavailable } from '../../core/errors.js';
import { isOutage } from './failures.js';

export type Query = (text: string, values?: unknown[]) => Promise<QueryArrayResult<unknown[]>>;

/** With the timeout, the server frees the locks of an instance that has vanished without a word. */
const BEGIN = `BEGIN ISOLATION LEVEL READ COMMITTED; SET LOCAL idle_in_transaction_session_timeout = '60s'`;

/** pg wants one statement at a time. After an outage the rest fail with it, and don't wait in their turn. */
function inTurn(client: PoolClient): Query {
  let previous: Promise<unknown> = Promise.resolve();
  return (text, values) => {
    const send = (): ReturnType<Query> => client.query<unknown[]>({ text, values, rowMode: 'array' });
    const result = previous.then(send, (error: unknown) => {
      if (isOutage(error)) throw error;
      return send();
    });
    previous = result;
    return result;
  };
}

export async function inTransaction<Value, Error>(
  client: PoolClient,
  work: (query: Query) => PromiseLike<Result<Value, Error>>,
): Promise<Result<Value, Error | StoreUnavailable>> {
  const query = inTurn(client);
  let ended = false;
  try {
    await query(BEGIN);
    const result = await work(query);
    if (result.isErr()) return result;
    const { command } = await query('COMMIT');
    ended = true;
    // After a failed statement, PostgreSQL answers COMMIT by rolling back, without an error.
    return command === 'COMMIT' ? result : err(storeUnavailable('The transaction had already failed.'));
  } finally {
    // A connection that can't roll back must not serve another unit.
    if (!ended) await query('ROLLBACK').catch(() => client.end());
  }
}
