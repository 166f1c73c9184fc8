import { ok, ResultAsync, type Result } from 'neverthrow';
import type { Stored } from '../../results/results.js';
import { Transactional, type Work } from '../transactional.js';
import { MemoryTable, type Changes, type MemoryTableOptions } from './memory-table.js';

/** Keeps everything in the process, for tests and trials, with transactions like a real database's. */
export class MemoryStore extends Transactional<Changes> {
  readonly kind = 'memory';
  private readonly cascades: ((owner: string) => void)[] = [];
  private writer: Promise<unknown> = Promise.resolve();

  table<Row>(options: MemoryTableOptions<Row>): MemoryTable<Row> {
    const table = new MemoryTable(options, () => this.current);
    this.cascades.push((owner) => table.removeAll(table.ownedBy(owner)));
    return table;
  }

  ownedTable<Row extends { readonly id: string; readonly ownerId: string }>(): MemoryTable<Row> {
    return this.table({ keyOf: (row) => row.id, ownerOf: (row) => row.ownerId });
  }

  removeOwnedBy(owner: string): void {
    for (const cascade of this.cascades) cascade(owner);
  }

  read<Value>(query: () => Value): Stored<Value> {
    return ResultAsync.fromSafePromise(new Promise((resolve) => resolve(query())));
  }

  write<Value>(change: () => Value): Stored<Value> {
    return this.inUnit<Value, never>(() => new Promise((resolve) => resolve(ok(change()))));
  }

  protected transact<Value, Error>(work: Work<Changes, Value, Error>): Promise<Result<Value, Error>> {
    const finished = this.writer.then(async () => {
      const changes: Changes = new Map();
      const result = await work(changes);
      if (result.isOk()) for (const [table, staged] of changes) table.commit(staged);
      return result;
    });
    this.writer = finished.catch(() => undefined);
    return finished;
  }
}
