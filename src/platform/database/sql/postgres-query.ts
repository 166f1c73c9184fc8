import type { PoolClient, QueryArrayResult } from 'pg';
import { socketOf } from '../../../peers/pg-socket.js';
import type { PostgresStatements } from './postgres-statements.js';

export type Query = (sql: string, values?: readonly unknown[]) => Promise<QueryArrayResult<unknown[]>>;

/** Sends statements without waiting for earlier answers. Those of one tick go out in one write. */
export function pipelineOn(client: PoolClient, statements: PostgresStatements): Query {
  const stream = socketOf(client);
  return (sql, values = []) => {
    if (stream.writableCorked === 0) {
      stream.cork();
      process.nextTick(() => stream.uncork());
    }
    const statement = statements.of(sql);
    const { name, text } = statement;
    return client.query<unknown[]>({ name, text, values: values as unknown[], rowMode: 'array' }).then(
      (result) => {
        statement.hasRun = true;
        return result;
      },
      (error: unknown) => {
        throw statements.explain(error, sql, statement);
      },
    );
  };
}
