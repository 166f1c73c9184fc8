import { SqliteConnection } from './sqlite-connection.js';
import type { QueuedRead } from './sql-store.js';
import type { Parameter } from './where.js';

/**
 * A group takes no more reads after this long, or this many rows. Rows that wait for a large group outlive
 * the young generation, and collecting them then costs more than the group saves.
 */
const [GROUP_MS, GROUP_ROWS] = [5, 100];

/**
 * Runs the reads of one turn of the event loop in one transaction, as taking SQLite's read lock costs more
 * than a lookup. The transaction begins after they were all asked for, so none of them sees old data.
 */
export class SqliteReader extends SqliteConnection {
  private readonly queue: QueuedRead[] = [];

  override select(sql: string, parameters: readonly Parameter[]): Promise<unknown[][]> {
    return new Promise((resolve, reject) => {
      if (this.queue.push({ sql, parameters, resolve, reject }) === 1) setImmediate(() => this.flush());
    });
  }

  private flush(): void {
    try {
      if (this.queue.length === 1) this.readGroup();
      else this.inOneTransaction();
    } catch (error) {
      for (const { reject } of this.queue.splice(0)) reject(error);
    }
    if (this.queue.length > 0) setImmediate(() => this.flush());
  }

  private inOneTransaction(): void {
    this.run('BEGIN');
    this.readGroup();
    if (this.database.inTransaction) this.run('COMMIT');
  }

  private readGroup(): void {
    const deadline = performance.now() + GROUP_MS;
    let [done, rowsRead] = [0, 0];
    for (const { sql, parameters, resolve, reject } of this.queue) {
      try {
        const rows = this.rows(sql, parameters);
        rowsRead += rows.length;
        resolve(rows);
      } catch (error) {
        reject(error);
      }
      done += 1;
      if (rowsRead >= GROUP_ROWS || performance.now() > deadline) break;
    }
    this.queue.splice(0, done);
  }
}
