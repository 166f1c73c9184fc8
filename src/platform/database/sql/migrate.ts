import {
  DataSource,
  MigrationExecutor,
  type DataSourceOptions,
  type Migration,
  type QueryRunner,
} from 'typeorm';
import { joinTransaction } from '../../../peers/typeorm-transaction.js';
import { errorMessage } from '../../results/startup-error.js';
import type { FeatureSchema } from '../feature-schema.js';
import { assertNotNewer, HISTORY, MigrationHistory } from './migration-history.js';
import { backUpBeforeMigration } from './sqlite-backup.js';
import { SqliteConnection } from './sqlite-connection.js';
import { beginImmediate } from './sqlite-writer.js';

function executorOn(runner: QueryRunner): MigrationExecutor {
  const executor = new MigrationExecutor(runner.dataSource, runner);
  executor.transaction = 'none';
  return executor;
}

/** Combines the features' schemas into one data source, whose migrations run together or not at all. */
export abstract class FeatureDataSource extends DataSource {
  constructor(
    options: DataSourceOptions,
    private readonly schemas: readonly FeatureSchema[],
  ) {
    super({
      ...options,
      entities: [...new Set(schemas.flatMap(({ entities }) => entities))],
      migrations: [...new Set(schemas.flatMap(({ migrations = [] }) => migrations))],
      migrationsTableName: HISTORY,
      synchronize: false,
    });
  }

  /** Runs the change in one transaction, under a lock that keeps other processes from migrating too. */
  abstract changeSchema<Value>(change: (runner: QueryRunner) => Promise<Value>): Promise<Value>;

  protected backUpBefore?(next: Migration): void;

  override runMigrations(): Promise<Migration[]> {
    return this.changeSchema((runner) => this.migrate(runner));
  }

  /** Runs the pending migrations as part of a change of the schema. */
  async migrate(runner: QueryRunner): Promise<Migration[]> {
    const [history, executor] = [new MigrationHistory(runner), executorOn(runner)];
    const applied = await history.open();
    assertNotNewer(applied, this.schemas);
    const [next] = await executor.getPendingMigrations();
    if (!next) return [];
    if (applied.length > 0) this.backUpBefore?.(next);
    const executed = await executor.executePendingMigrations();
    await history.complete(this.schemas);
    return executed;
  }

  override undoLastMigration(): Promise<void> {
    return this.changeSchema(async (runner) => {
      await new MigrationHistory(runner).open();
      await executorOn(runner).undoLastMigration();
    });
  }
}

export class PostgresDataSource extends FeatureDataSource {
  changeSchema<Value>(change: (runner: QueryRunner) => Promise<Value>): Promise<Value> {
    return this.transaction(async ({ queryRunner }) => {
      const runner = queryRunner as QueryRunner;
      await runner.query(`SELECT pg_advisory_xact_lock(hashtextextended('strata migrations', 0))`);
      return change(runner);
    });
  }
}

/**
 * SQLite alters a table by copying it and dropping the original, which would cascade to its children.
 * TypeORM turns foreign keys off against that, but when it reverts, too late for SQLite to heed it.
 * Here they are off around one transaction, in both directions, and are checked before it commits.
 */
export class SqliteDataSource extends FeatureDataSource {
  /** A store that is up to date opens without waiting for another process's write. */
  override async runMigrations(): Promise<Migration[]> {
    const runner = this.createQueryRunner();
    const isCurrent =
      (await new MigrationHistory(runner).exists()) &&
      (await executorOn(runner).getPendingMigrations()).length === 0;
    return isCurrent ? [] : super.runMigrations();
  }

  protected override backUpBefore({ name }: Migration): void {
    try {
      backUpBeforeMigration(String(this.options.database), name);
    } catch (error) {
      throw new Error(`It was not migrated, as it could not be backed up first: ${errorMessage(error)}`, {
        cause: error,
      });
    }
  }

  async changeSchema<Value>(change: (runner: QueryRunner) => Promise<Value>): Promise<Value> {
    const connection = new SqliteConnection(this);
    const { database } = connection;
    const runner = this.createQueryRunner();
    database.pragma('foreign_keys = OFF');
    let leave: (() => void) | undefined;
    try {
      await beginImmediate(connection);
      leave = joinTransaction(runner);
      const value = await change(runner);
      if ((database.pragma('foreign_key_check') as unknown[]).length > 0) {
        throw new Error('A migration would have left rows without their parents, and was undone.');
      }
      connection.run('COMMIT');
      return value;
    } finally {
      leave?.();
      if (database.inTransaction) connection.run('ROLLBACK');
      database.pragma('foreign_keys = ON');
    }
  }
}
