import { setImmediate, setTimeout } from 'node:timers/promises';
import type { Result } from 'neverthrow';
import type { StoreUnavailable } from '../../results/errors.js';
import { errorCode } from '../../results/startup-error.js';
import { outageOrThrow } from './failures.js';
import { checkpointOffThread } from './sqlite-checkpoint.js';
import type { SqliteConnection } from './sqlite-connection.js';

/** A write waits this long for another process, such as an import command, to finish its own. */
const BUSY_TIMEOUT_MS = 30_000;
const BUSY_POLL_MS = 5;

/** A group takes no more work after this long, so that its first writes are not kept waiting. */
const GROUP_MS = 10;

/** A group that has run this long has filled the log, and its checkpoint would keep reads waiting. */
const LARGE_GROUP_MS = 500;

type Outcome = Result<unknown, unknown>;

interface Job {
  readonly work: () => PromiseLike<Outcome>;
  readonly settle: (outcome: Promise<Outcome>) => void;
}

/** Takes the write lock. It polls, as SQLite's own busy timeout would stop the event loop. */
export async function beginImmediate(connection: SqliteConnection): Promise<void> {
  const deadline = performance.now() + BUSY_TIMEOUT_MS;
  for (;;) {
    try {
      connection.run('BEGIN IMMEDIATE');
      return;
    } catch (error) {
      if (!errorCode(error).startsWith('SQLITE_BUSY') || performance.now() > deadline) throw error;
      await setTimeout(BUSY_POLL_MS);
    }
  }
}

/** After a full disk or an I/O error, SQLite may have rolled the whole group back by itself. */
export function assertInTransaction({ database }: SqliteConnection): void {
  if (database.inTransaction) return;
  throw Object.assign(new Error('SQLite rolled back after a failed write.'), { code: 'SQLITE_IOERR' });
}

/**
 * SQLite's one writer. Units that are queued together share a transaction, and so a flush to disk. Each has
 * a savepoint, so one that fails undoes only its own work. None is answered before the commit.
 */
export class SqliteWriter {
  private readonly queue: Job[] = [];
  private readonly checkpointPages: number;
  private draining: Promise<void> | undefined;

  constructor(private readonly connection: SqliteConnection) {
    connection.database.pragma('busy_timeout = 0');
    this.checkpointPages = connection.database.pragma('wal_autocheckpoint', { simple: true }) as number;
  }

  submit<Value, Error>(
    work: () => PromiseLike<Result<Value, Error>>,
  ): Promise<Result<Value, Error | StoreUnavailable>> {
    return new Promise((settle) => {
      this.queue.push({ work, settle: settle as Job['settle'] });
      this.draining ??= this.drain();
    });
  }

  async idle(): Promise<void> {
    await this.draining;
  }

  private async drain(): Promise<void> {
    while (this.queue.length > 0) {
      // Requests that have already arrived get to join the group.
      await setImmediate();
      if (await this.commitGroup()) await this.checkpoint();
    }
    this.draining = undefined;
  }

  /** Runs queued units in one transaction. Returns true if the caller must run the checkpoint. */
  private async commitGroup(): Promise<boolean> {
    const group = new Map<Job, Promise<Outcome>>();
    let isLarge = false;
    try {
      await beginImmediate(this.connection);
      const deadline = performance.now() + GROUP_MS;
      for (let job; performance.now() < deadline && (job = this.queue.shift());)
        await this.runJob(job, group);
      isLarge = performance.now() > deadline + LARGE_GROUP_MS;
      if (isLarge) this.connection.database.pragma('wal_autocheckpoint = 0');
      this.connection.run('COMMIT');
      for (const [job, outcome] of group) job.settle(outcome);
    } catch (error) {
      const failed = group.size > 0 ? [...group.keys()] : this.queue.splice(0);
      for (const job of failed) job.settle(Promise.resolve(error).then(outageOrThrow));
      this.rollBack();
    }
    return isLarge;
  }

  private async checkpoint(): Promise<void> {
    const { database } = this.connection;
    try {
      database.pragma(`wal_autocheckpoint = ${this.checkpointPages}`);
      await checkpointOffThread(database.name);
    } catch {
      // The log keeps the writes, and a later commit tries again.
    }
  }

  private async runJob(job: Job, group: Map<Job, Promise<Outcome>>): Promise<void> {
    const outcome = (async (): Promise<Outcome> => {
      this.connection.run('SAVEPOINT unit');
      return job.work();
    })();
    group.set(job, outcome);
    const succeeded = await outcome.then(
      (result) => result.isOk(),
      () => false,
    );
    assertInTransaction(this.connection);
    if (!succeeded) this.connection.run('ROLLBACK TO unit');
    this.connection.run('RELEASE unit');
  }

  private rollBack(): void {
    try {
      this.connection.run('ROLLBACK');
    } catch {
      // There was no transaction left. If there is, the next group fails to begin and tries this again.
    }
  }
}
