import { ok, okAsync, ResultAsync } from 'neverthrow';
import type { EntityManager } from 'typeorm';
import type { Stored } from '../../results/results.js';
import { Transactional } from '../transactional.js';
import { outageOrThrow } from './failures.js';
import type { Parameter } from './where.js';

/** One of TypeORM's connections, with a direct way for fixed SQL, in which `?` marks a parameter. */
export interface SqlConnection {
  readonly manager: EntityManager;
  /** Gives each row as an array, which both drivers build faster than an object. */
  select(sql: string, parameters: readonly Parameter[]): Promise<unknown[][]>;
  /** Gives the number of rows changed. */
  execute(sql: string, parameters?: readonly Parameter[]): Promise<number>;
  /** Where waiting for a statement costs a round trip: sends it, and fails the transaction if it fails. */
  send?(sql: string, parameters: readonly Parameter[]): void;
}

/** SQLite or PostgreSQL, as the SQL repositories see it. */
export abstract class SqlStore extends Transactional<SqlConnection> {
  abstract readonly kind: 'sqlite' | 'postgres';

  /** Serves the reads outside a unit of work. */
  protected abstract readonly reader: SqlConnection;

  /** A condition with one parameter, which is a JSON array: one statement serves any number of values. */
  abstract isAmong(column: string, type: 'uuid' | 'text'): string;

  /** An expression that gives these columns as one text. */
  abstract asJsonArray(columns: string): string;

  /** Tells a store that has been restored from a backup from the one that was backed up. */
  abstract epoch(): Stored<string>;

  abstract close(): Promise<void>;

  /** `convert` saves a step of the chain, and its promise. */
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

  /** For a statement whose result nobody needs. In a unit of work, its failure may show only at the next step or the commit. */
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

  /** Joins the caller's unit of work, or is one. */
  write<Value>(change: (connection: SqlConnection) => Promise<Value>): Stored<Value> {
    return this.inUnit((connection) => catchOutage(change(connection)));
  }
}

export function catchOutage<Value>(query: Promise<Value>): Stored<Value> {
  return new ResultAsync(query.then((value) => ok(value), outageOrThrow));
}
