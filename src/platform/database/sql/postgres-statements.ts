import { hash } from 'node:crypto';
import { errorCode } from '../../results/startup-error.js';

/** A prepared statement takes memory in every connection. Past this many, new ones are parsed at each use. */
const MAX_PREPARED = 300;
/** A longer statement is an insert of many rows, which is unlikely to come again. */
const MAX_PREPARED_LENGTH = 2000;

/** With these codes PostgreSQL says that a parameter's type does not suit a column. */
const TYPE_MISMATCHES = ['42804', '42883'];

export interface Statement {
  readonly name?: string;
  readonly text: string;
  hasRun?: boolean;
}

/** Says that a statement was prepared before a column's type changed. Trying again prepares it anew. */
export class StaleStatementError extends Error {
  constructor(cause: unknown) {
    super('The schema has changed since a statement was prepared.', { cause });
  }
}

/** Replaces each `?` with PostgreSQL's numbered mark for a parameter. */
export function numbered(sql: string): string {
  let count = 0;
  return sql.replaceAll('?', () => `$${++count}`);
}

/** Names a store's prepared statements. A name is a hash of the SQL, so it means the same in every instance. */
export class PostgresStatements {
  private readonly prepared = new Map<string, Statement>();
  private schemaChanges = 0;

  /** A pooler may run each transaction on another connection, where nothing was prepared, so it gets no names. */
  constructor(readonly isPooled: boolean) {}

  of(sql: string): Statement {
    const known = this.prepared.get(sql);
    if (known) return known;
    const text = numbered(sql);
    if (
      this.isPooled ||
      text === sql ||
      this.prepared.size === MAX_PREPARED ||
      sql.length > MAX_PREPARED_LENGTH
    )
      return { text };
    const statement = { name: `strata_${hash('sha256', text).slice(0, 32)}_${this.schemaChanges}`, text };
    this.prepared.set(sql, statement);
    return statement;
  }

  /** Gives the error to report. If the schema has changed, it renames all statements, since others are stale too. */
  explain(error: unknown, sql: string, statement: Statement): unknown {
    const code = errorCode(error);
    const isStale =
      code === '0A000'
        ? (error as { routine?: string }).routine === 'RevalidateCachedQuery'
        : statement.hasRun && TYPE_MISMATCHES.includes(code);
    if (!isStale || statement.name === undefined) return error;
    if (this.prepared.get(sql) === statement) {
      this.prepared.clear();
      this.schemaChanges += 1;
    }
    return new StaleStatementError(error);
  }
}
