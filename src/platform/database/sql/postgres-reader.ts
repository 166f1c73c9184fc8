import type { Pool } from 'pg';
import { chunksOf } from '../../concurrency/pacer.js';
import { isOutage } from './failures.js';
import { pipelineOn } from './postgres-query.js';
import { type PostgresStatements, StaleStatementError } from './postgres-statements.js';
import type { QueuedRead } from './sql-store.js';
import type { Parameter } from './where.js';

/** Few reads share a connection, because a slow one holds up those behind it. */
const READS_PER_CONNECTION = 16;

/** Sends the reads of one turn of the event loop together, which saves system calls on both sides. */
export class PostgresReader {
  private readonly queue: QueuedRead[] = [];

  constructor(
    private readonly pool: Pool,
    private readonly statements: PostgresStatements,
  ) {}

  readonly select = (sql: string, parameters: readonly Parameter[]): Promise<unknown[][]> =>
    new Promise((resolve, reject) => {
      if (this.queue.push({ sql, parameters, resolve, reject }) === 1) setImmediate(() => this.flush());
    });

  private flush(): void {
    // Outside a transaction, a pooler may take the server away after any answer, with the next read half sent.
    const size = this.statements.isPooled ? 1 : READS_PER_CONNECTION;
    for (const reads of chunksOf(this.queue.splice(0), size))
      this.send(reads).catch((error: unknown) => reads.forEach(({ reject }) => reject(error)));
  }

  private async send(reads: readonly QueuedRead[]): Promise<void> {
    const client = await this.pool.connect();
    const query = pipelineOn(client, this.statements);
    const outcomes = reads.map(({ sql, parameters, resolve, reject }) =>
      query(sql, parameters).then(
        ({ rows }) => resolve(rows),
        (error: unknown) => {
          if (error instanceof StaleStatementError) this.select(sql, parameters).then(resolve, reject);
          else reject(error);
          return isOutage(error);
        },
      ),
    );
    client.release((await Promise.all(outcomes)).includes(true));
  }
}
