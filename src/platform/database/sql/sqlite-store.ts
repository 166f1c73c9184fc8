import { realpathSync, statSync } from 'node:fs';
import type { Result } from 'neverthrow';
import type { DataSource } from 'typeorm';
import { joinTransaction } from '../../../peers/typeorm-transaction.js';
import type { StoreUnavailable } from '../../results/errors.js';
import type { Stored } from '../../results/results.js';
import type { FeatureSchema } from '../feature-schema.js';
import type { Work } from '../transactional.js';
import { createDataSource } from './data-source.js';
import { SQLITE_EPOCH } from './epochs.js';
import { assertNotNewer } from './migration-history.js';
import { SqlStore, type SqlConnection } from './sql-store.js';
import { appliedMigrations } from './sqlite-checks.js';
import { SqliteConnection } from './sqlite-connection.js';
import { SqliteReader } from './sqlite-reader.js';
import { createPrivateFile, inspect, tightenPermissions } from './sqlite-files.js';
import { assertInTransaction, SqliteWriter } from './sqlite-writer.js';

/** Writes through one queue, and reads on a second connection, which sees only what is committed. */
export class SqliteStore extends SqlStore {
  readonly kind = 'sqlite';
  private readonly writer: SqliteWriter;

  private constructor(
    private readonly writing: SqliteConnection,
    protected readonly reader: SqliteConnection,
  ) {
    super();
    this.writer = new SqliteWriter(writing);
    // This connection has one runner, which is used only inside the writer's transactions.
    joinTransaction(writing.dataSource.createQueryRunner());
    reader.database.pragma('query_only = ON');
  }

  static async open(path: string, schemas: readonly FeatureSchema[]): Promise<SqliteStore> {
    createPrivateFile(path);
    const { ino } = statSync(path);
    // This check comes before connecting, which may rewrite the file's header.
    assertNotNewer(inspect(path, appliedMigrations), schemas);
    tightenPermissions(realpathSync(path));
    const opened: DataSource[] = [];
    const connect = async (): Promise<DataSource> => {
      const dataSource = await createDataSource({ kind: 'sqlite', path }, schemas).initialize();
      opened.push(dataSource);
      return dataSource;
    };
    try {
      const writing = new SqliteConnection(await connect());
      // A connection that waited for a restore's lock is left with the file that was replaced.
      if (statSync(path).ino !== ino) throw new Error('It was being restored. Start again.');
      await writing.dataSource.runMigrations();
      return new SqliteStore(writing, new SqliteReader(await connect()));
    } catch (error) {
      for (const dataSource of opened) await dataSource.destroy();
      throw error;
    }
  }

  isAmong(column: string): string {
    return `${column} IN (SELECT value FROM json_each(?))`;
  }

  asJsonArray(columns: string): string {
    return `json_array(${columns})`;
  }

  epoch(): Stored<string> {
    return this.select(SQLITE_EPOCH, [], String);
  }

  /** Refuses a write after SQLite has rolled the unit back, as it would commit on its own. */
  override write<Value>(change: (connection: SqlConnection) => Promise<Value>): Stored<Value> {
    return super.write(async (connection) => {
      assertInTransaction(this.writing);
      return change(connection);
    });
  }

  async close(): Promise<void> {
    await this.writer.idle();
    await this.reader.dataSource.destroy();
    await this.writing.dataSource.destroy();
  }

  protected transact<Value, Error>(
    work: Work<SqlConnection, Value, Error>,
  ): Promise<Result<Value, Error | StoreUnavailable>> {
    return this.writer.submit(async () => work(this.writing));
  }
}
