import { setTimeout } from 'node:timers/promises';
import { err, type Result } from 'neverthrow';
import type { Pool, PoolClient, PoolConfig } from 'pg';
import type { DataSource } from 'typeorm';
import { socketOf } from '../../../peers/pg-socket.js';
import { postgresPoolOf } from '../../../peers/typeorm-drivers.js';
import { checkTransactionState, joinTransaction } from '../../../peers/typeorm-transaction.js';
import { storeUnavailable, type StoreUnavailable } from '../../results/errors.js';
import type { Stored } from '../../results/results.js';
import type { FeatureSchema } from '../feature-schema.js';
import type { Work } from '../transactional.js';
import { createDataSource } from './data-source.js';
import { POSTGRES_IDENTITY, postgresEpoch, type PostgresIdentity } from './epochs.js';
import { outageOrThrow } from './failures.js';
import { withAdvice } from './postgres-advice.js';
import { PostgresClient } from './postgres-client.js';
import { checkEncoding } from './postgres-encoding.js';
import { isPooled } from './postgres-pooler.js';
import { PostgresReader } from './postgres-reader.js';
import { numbered, PostgresStatements, StaleStatementError } from './postgres-statements.js';
import { inTransaction } from './postgres-transaction.js';
import { PostgresWatchdog } from './postgres-watchdog.js';
import { catchOutage, type SqlConnection, SqlStore } from './sql-store.js';

/**
 * The longest wait for a pooled connection, and for one statement. It has to outlast a wait behind a big
 * import, so it only catches a connection that has died alone. The watchdog notices a dead server sooner.
 */
const QUERY_TIMEOUT_MS = 120_000;
const CLOSE_TIMEOUT_MS = 1000;

/** Checks the private parts of TypeORM and pg that we use, so that a change fails before any migration. */
function checkDriverInternals(dataSource: DataSource): void {
  checkTransactionState(dataSource.createQueryRunner());
  postgresPoolOf(dataSource);
  socketOf(new PostgresClient());
}

async function migrate(dataSource: DataSource): Promise<{ warning: string | undefined; pooled: boolean }> {
  checkDriverInternals(dataSource);
  const warning = await checkEncoding(dataSource);
  await dataSource.runMigrations();
  const client = await postgresPoolOf(dataSource).connect();
  return { warning, pooled: await isPooled(client).finally(() => client.release()) };
}

/** A pool of connections. A unit of work holds one of them, at READ COMMITTED, under an advisory lock. */
export class PostgresStore extends SqlStore {
  readonly kind = 'postgres';
  protected readonly reader: SqlConnection;

  private constructor(
    readonly url: string,
    private readonly dataSource: DataSource,
    private readonly watchdog: PostgresWatchdog,
    private readonly statements: PostgresStatements,
    /** Describes a problem that the operator should mend, though the store works. */
    readonly warning: string | undefined,
  ) {
    super();
    const pool = postgresPoolOf(dataSource);
    this.reader = {
      manager: dataSource.manager,
      select: new PostgresReader(pool, statements).select,
      execute: async (sql, values = []) => (await pool.query(numbered(sql), [...values])).rowCount ?? 0,
    };
  }

  static async open(url: string, schemas: readonly FeatureSchema[]): Promise<PostgresStore> {
    let pool: Pool | undefined;
    const watchdog = new PostgresWatchdog(url, () => !pool || pool.totalCount > pool.idleCount);
    const connect = (options: PoolConfig): Promise<DataSource> =>
      createDataSource({ kind: 'postgres', url }, schemas, {
        ...options,
        stream: watchdog.createSocket,
      }).initialize();
    try {
      // Migrations have a connection of their own, on which a statement may take any time.
      const migrating = await connect({});
      const { warning, pooled } = await migrate(migrating).finally(() => migrating.destroy());
      const dataSource = await connect({
        connectionTimeoutMillis: QUERY_TIMEOUT_MS,
        query_timeout: QUERY_TIMEOUT_MS,
        pipeline: true,
      });
      pool = postgresPoolOf(dataSource);
      return new PostgresStore(url, dataSource, watchdog, new PostgresStatements(pooled), warning);
    } catch (error) {
      watchdog.stop();
      throw withAdvice(error);
    }
  }

  isAmong(column: string, type: 'uuid' | 'text'): string {
    return `${column} = ANY (ARRAY(SELECT json_array_elements_text(?::json)::${type}))`;
  }

  asJsonArray(columns: string): string {
    return `json_build_array(${columns})::text`;
  }

  epoch(): Stored<string> {
    return this.select(POSTGRES_IDENTITY, [], ([identity]) => postgresEpoch(identity as PostgresIdentity));
  }

  async close(): Promise<void> {
    try {
      await Promise.race([
        this.dataSource.destroy(),
        setTimeout(CLOSE_TIMEOUT_MS, undefined, { ref: false }),
      ]);
    } finally {
      this.watchdog.stop();
    }
  }

  protected override lock(connection: SqlConnection, key: string): Stored<unknown> {
    return catchOutage(connection.execute('SELECT pg_advisory_xact_lock(hashtextextended(?, 0))', [key]));
  }

  protected async transact<Value, Error>(
    work: Work<SqlConnection, Value, Error>,
  ): Promise<Result<Value, Error | StoreUnavailable>> {
    const runner = this.dataSource.createQueryRunner();
    try {
      const client = (await runner.connect()) as PoolClient;
      joinTransaction(runner);
      return await inTransaction(client, this.statements, async (query, send) =>
        work({
          manager: runner.manager,
          send,
          select: (sql, values) => query(sql, values).then(({ rows }) => rows),
          execute: (sql, values) => query(sql, values).then(({ rowCount }) => rowCount ?? 0),
        }),
      );
    } catch (error) {
      // The work may have had effects outside the database, so trying it again is left to the caller.
      return error instanceof StaleStatementError ? err(storeUnavailable(error)) : outageOrThrow(error);
    } finally {
      await runner.release();
    }
  }
}
