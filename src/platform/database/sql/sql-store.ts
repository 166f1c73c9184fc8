import { ok, okAsync, ResultAsync } from 'neverthrow';
import type { EntityManager } from 'typeorm';
import type { Stored } from '../../results/results.js';
import { Transactional } from '../transactional.js';
import { outageOrThrow } from './failures.js';
import type { Parameter } from './where.js';

/** Offers TypeORM's manager, and a faster way to run plain SQL, in which `?` marks a parameter. */
export interface SqlConnection {
  readonly manager: EntityManager;
  /** Gives each row as an array, which both drivers build faster than an object. */
  select(sql: string, parameters: readonly Parameter[]): Promise<unknown[][]>;
  /** Gives the number of rows changed. */
  execute(sql: string, parameters?: readonly Parameter[]): Promise<number>;
  /** Sends a statement without waiting, to save a round trip. If it fails, the transaction fails. */
  send?(sql: string, parameters: readonly Parameter[]): void;
}

/** A reader queues its reads like this, to run those of one turn of the event loop together. */
export interface QueuedRead {
  readonly sql: string;
  readonly parameters: readonly Parameter[];
  readonly resolve: (rows: unknown[][]) => void;
  readonly reject: (error: unknown) => void;
}

/** Gives the SQL repositories one interface to SQLite and PostgreSQL. */
export abstract class SqlStore extends Transactional<SqlConnection> {
  abstract readonly kind: 'sqlite' | 'postgres';

  /** Serves the reads outside a unit of work. */
  protected abstract readonly reader: SqlConnection;

  /** Builds an IN condition on one parameter, a JSON array, so one statement serves any number of values. */
  abstract isAmong(column: string, type: 'uuid' | 'text'): string;

  /** Builds an expression that gives these columns as the text of one JSON array. */
  abstract asJsonArray(columns: string): string;

  /** Gives a value that changes when the store is restored from a backup, and that a copy takes over. */
  abstract epoch(): Stored<string>;

  abstract close(): Promise<void>;

  /** Runs a query. Passing `convert` saves the promise that a later `map` would cost. */
  select<Values extends unknown[], Value = Values[]>(
    sql: string,
    parameters: readonly Parameter[],
    convert: (rows: Values[]) => Value = (rows) => rows as Value,
  ): Stored<Value> {
    const rows = (this.current ?? this.reader).select(sql, parameters) as Promise<Values[]>;
    return new ResultAsync(rows.then((read) => ok(convert(read)), outageOrThrow));
  }

  execute(sql: string, parameters: readonly Parameter[]): Stored<number> {
    return this.write((connection) => connection.execute(sql, parameters));
  }

  /** Runs a statement without waiting for it. In a unit of work, a failure may show only at the commit. */
  send(sql: string, parameters: readonly Parameter[]): Stored<unknown> {
    const connection = this.current;
    if (!connection?.send) return this.execute(sql, parameters);
    connection.send(sql, parameters);
    return okAsync();
  }

  /**
   * Reads through TypeORM, and sees the writes of the unit of work that the caller is in.
   * @example store.read(({ manager }) => manager.findBy(NoteEntity, { ownerId }))
   */
  read<Value>(query: (connection: SqlConnection) => Promise<Value>): Stored<Value> {
    return catchOutage(query(this.current ?? this.reader));
  }

  /** Makes several statements one unit of work, unless the caller is in one. It takes no lock. */
  together<Value>(work: () => Stored<Value>): Stored<Value> {
    return this.inUnit(work);
  }

  /** Runs a change in the caller's unit of work, or in a new one. */
  write<Value>(change: (connection: SqlConnection) => Promise<Value>): Stored<Value> {
    return this.inUnit((connection) => catchOutage(change(connection)));
  }
}

export function catchOutage<Value>(query: Promise<Value>): Stored<Value> {
  return new ResultAsync(query.then((value) => ok(value), outageOrThrow));
}
