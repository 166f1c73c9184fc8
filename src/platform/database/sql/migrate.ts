import { DataSource, MigrationExecutor, type Migration, type QueryRunner } from 'typeorm';
import { errorMessage } from '../../core/startup-error.js';
import { backUpBeforeMigration } from './sqlite-backup.js';
import { assertNotNewer } from './sqlite-checks.js';
import { SqliteConnection } from './sqlite-connection.js';
import { beginImmediate } from './sqlite-writer.js';

/** The caller holds the transaction, and a lock that keeps other processes from migrating too. */
function executorOn(runner: QueryRunner): MigrationExecutor {
  const executor = new MigrationExecutor(runner.dataSource, runner);
  executor.transaction = 'none';
  return executor;
}

/** Gives the migrations that have run. It throws if one is not among those of the data source. */
async function checkedHistory(executor: MigrationExecutor, { migrations }: DataSource): Promise<string[]> {
  const applied = (await executor.getExecutedMigrations()).map(({ name }) => name);
  assertNotNewer(
    applied,
    migrations.map((migration) => migration.name ?? migration.constructor.name),
  );
  return applied;
}

/**
 * SQLite alters a table by copying it and dropping the original, which would cascade to its children.
 * TypeORM turns foreign keys off against that, but when it reverts, too late for SQLite to heed it.
 * Here they are off around one transaction, in both directions, and are checked before it commits.
 */
export class SqliteDataSource extends DataSource {
  override async runMigrations(): Promise<Migration[]> {
    const pending = await executorOn(this.createQueryRunner()).getPendingMigrations();
    if (pending.length === 0) return [];
    return this.changeSchema(async (executor) => {
      // Asked again under the lock, as another process may have migrated meanwhile.
      const applied = await checkedHistory(executor, this);
      const [next] = await executor.getPendingMigrations();
      if (next && applied.length > 0) this.backUpBefore(next);
      return executor.executePendingMigrations();
    });
  }

  override undoLastMigration(): Promise<void> {
    return this.changeSchema((executor) => executor.undoLastMigration());
  }

  private backUpBefore({ name }: Migration): void {
    try {
      backUpBeforeMigration(String(this.options.database), name);
    } catch (error) {
      throw new Error(`It was not migrated, as it could not be backed up first: ${errorMessage(error)}`, {
        cause: error,
      });
    }
  }

  private async changeSchema<Value>(change: (executor: MigrationExecutor) => Promise<Value>): Promise<Value> {
    const connection = new SqliteConnection(this);
    const { database } = connection;
    database.pragma('foreign_keys = OFF');
    try {
      await beginImmediate(connection);
      const value = await change(executorOn(this.createQueryRunner()));
      if ((database.pragma('foreign_key_check') as unknown[]).length > 0) {
        throw new Error('A migration would have left rows without their parents, and was undone.');
      }
      connection.run('COMMIT');
      return value;
    } finally {
      if (database.inTransaction) connection.run('ROLLBACK');
      database.pragma('foreign_keys = ON');
    }
  }
}

export async function migratePostgres(dataSource: DataSource): Promise<void> {
  await dataSource.transaction(async ({ queryRunner }) => {
    const runner = queryRunner as QueryRunner;
    await runner.query(`SELECT pg_advisory_xact_lock(hashtextextended('strata migrations', 0))`);
    const executor = executorOn(runner);
    await checkedHistory(executor, dataSource);
    await executor.executePendingMigrations();
  });
}
