import type { Pool } from 'pg';
import { chunksOf } from '../../concurrency/pacer.js';
import { isOutage } from './failures.js';
import { pipelineOn } from './postgres-query.js';
import type { Parameter } from './where.js';

/** A slow read holds up those behind it on its connection, so there are few. */
const READS_PER_CONNECTION = 16;

interface Read {
  readonly sql: string;
  readonly parameters: readonly Parameter[];
  readonly resolve: (rows: unknown[][]) => void;
  readonly reject: (error: unknown) => void;
}

/** Sends the reads of one turn of the event loop together, which saves both sides most of their waking and waiting. */
export class PostgresReader {
  private readonly queue: Read[] = [];

  constructor(private readonly pool: Pool) {}

  readonly select = (sql: string, parameters: readonly Parameter[]): Promise<unknown[][]> =>
    new Promise((resolve, reject) => {
      if (this.queue.push({ sql, parameters, resolve, reject }) === 1) setImmediate(() => this.flush());
    });

  private flush(): void {
    for (const reads of chunksOf(this.queue.splice(0), READS_PER_CONNECTION))
      this.send(reads).catch((error: unknown) => reads.forEach(({ reject }) => reject(error)));
  }

  private async send(reads: readonly Read[]): Promise<void> {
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
