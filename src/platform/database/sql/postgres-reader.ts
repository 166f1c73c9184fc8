import type { Pool } from 'pg';
import { chunksOf } from '../../concurrency/pacer.js';
import { isOutage } from './failures.js';
import { pipelineOn } from './postgres-query.js';
import type { QueuedRead } from './sql-store.js';
import type { Parameter } from './where.js';

/** Few reads share a connection, because a slow one holds up those behind it. */
const READS_PER_CONNECTION = 16;

/** Sends the reads of one turn of the event loop together, which saves system calls on both sides. */
export class PostgresReader {
  private readonly queue: QueuedRead[] = [];

  constructor(private readonly pool: Pool) {}

  readonly select = (sql: string, parameters: readonly Parameter[]): Promise<unknown[][]> =>
    new Promise((resolve, reject) => {
      if (this.queue.push({ sql, parameters, resolve, reject }) === 1) setImmediate(() => this.flush());
    });

  private flush(): void {
    for (const reads of chunksOf(this.queue.splice(0), READS_PER_CONNECTION))
      this.send(reads).catch((error: unknown) => reads.forEach(({ reject }) => reject(error)));
  }

  private async send(reads: readonly QueuedRead[]): Promise<void> {
    const client = await this.pool.connect();
    const query = pipelineOn(client);
    const outcomes = reads.map(({ sql, parameters, resolve, reject }) =>
      query(sql, parameters).then(
        ({ rows }) => resolve(rows),
        (error: unknown) => {
          reject(error);
          return isOutage(error);
        },
      ),
    );
    client.release((await Promise.all(outcomes)).includes(true));
  }
}
