import type { PoolClient, QueryArrayResult } from 'pg';
import { socketOf } from '../../../peers/pg-socket.js';

export type Query = (sql: string, values?: readonly unknown[]) => Promise<QueryArrayResult<unknown[]>>;

/** A prepared statement takes memory in every connection. Past this many, new ones are parsed at each use. */
const MAX_PREPARED = 300;
/** A longer statement is an insert of many rows, which is unlikely to come again. */
const MAX_PREPARED_LENGTH = 2000;

const prepared = new Map<string, { readonly name: string; readonly text: string }>();

export function statementOf(sql: string): { readonly name?: string; readonly text: string } {
  const known = prepared.get(sql);
  if (known) return known;
  let count = 0;
  const text = sql.replaceAll('?', () => `$${++count}`);
  if (count === 0 || prepared.size === MAX_PREPARED || sql.length > MAX_PREPARED_LENGTH) return { text };
  const statement = { name: `strata_${prepared.size}`, text };
  prepared.set(sql, statement);
  return statement;
}

/** Sends statements without waiting for earlier answers. Those of one tick go out in one write. */
export function pipelineOn(client: PoolClient): Query {
  const stream = socketOf(client);
  return (sql, values = []) => {
    if (stream.writableCorked === 0) {
      stream.cork();
      process.nextTick(() => stream.uncork());
    }
    const { name, text } = statementOf(sql);
    return client.query<unknown[]>({ name, text, values: values as unknown[], rowMode: 'array' });
  };
}
