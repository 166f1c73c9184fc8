import type { Database, Statement } from 'better-sqlite3';
import { LRUCache } from 'lru-cache';
import type { DataSource, EntityManager } from 'typeorm';
import { sqliteDatabaseOf } from '../../../peers/typeorm-drivers.js';
import type { SqlConnection } from './sql-store.js';
import type { Parameter } from './where.js';

export class SqliteConnection implements SqlConnection {
  readonly manager: EntityManager;
  readonly database: Database;
  private readonly statements = new LRUCache<string, Statement>({ max: 200 });

  constructor(readonly dataSource: DataSource) {
    this.manager = dataSource.manager;
    this.database = sqliteDatabaseOf(dataSource);
  }

  select(sql: string, parameters: readonly Parameter[]): Promise<unknown[][]> {
    return new Promise((resolve) => resolve(this.rows(sql, parameters)));
  }

  execute(sql: string, parameters: readonly Parameter[] = []): Promise<number> {
    return new Promise((resolve) => resolve(this.run(sql, parameters)));
  }

  run(sql: string, parameters: readonly Parameter[] = []): number {
    return this.prepare(sql).run(parameters).changes;
  }

  protected rows(sql: string, parameters: readonly Parameter[]): unknown[][] {
    return this.prepare(sql).all(parameters) as unknown[][];
  }

  private prepare(sql: string): Statement {
    let statement = this.statements.get(sql);
    if (!statement) {
      statement = this.database.prepare(sql);
      if (statement.reader) statement.raw();
      this.statements.set(sql, statement);
    }
    return statement;
  }
}
