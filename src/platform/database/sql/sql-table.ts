import { setImmediate } from 'node:timers/promises';
import { compileFunction } from 'node:vm';
import type { EntitySchema, EntitySchemaColumnOptions, FindOptionsWhere, ObjectLiteral } from 'typeorm';
import type { Slice } from '../../paging/paging.js';
import type { Stored } from '../../results/results.js';
import { isUniqueViolation } from './failures.js';
import type { SqlStore } from './sql-store.js';
import type { Parameter, Where } from './where.js';

/** Keeps a statement well within both databases' limits on parameters, and the event loop responsive. */
const ROWS_PER_INSERT = 200;

interface Columns {
  readonly properties: readonly string[];
  readonly sql: string;
  readonly uuids: readonly (string | undefined)[];
}

/** Maps the property of each column that may be long to the SQL that is selected in its place. */
type Expressions = Readonly<Record<string, string | undefined>>;

function listOf(columns: readonly [string, EntitySchemaColumnOptions][], instead: Expressions = {}): Columns {
  return {
    properties: columns.map(([property]) => property),
    sql: columns.map(([property, { name = property }]) => instead[property] ?? `"${name}"`).join(', '),
    uuids: columns.filter(([, { type }]) => type === 'uuid').map(([, { name }]) => name),
  };
}

/** Compiles an object literal, which is many times faster than a loop. The names are never a user's. */
function rowBuilder(properties: readonly string[]): (values: unknown[]) => ObjectLiteral {
  const fields = properties.map((property, index) => `${JSON.stringify(property)}: values[${index}]`);
  return compileFunction(`return { ${fields.join(', ')} };`, ['values']) as (
    values: unknown[],
  ) => ObjectLiteral;
}

/** Reads and writes an entity's table: by plain SQL for the common statements, and otherwise by TypeORM. */
export class SqlTable<Row extends ObjectLiteral, Value = Row> {
  private readonly name: string;
  private readonly primaryKey: string[];
  private readonly all: Columns;
  private readonly selectedColumns: string;
  private readonly asJson: boolean;
  private knownSelectFrom: string | undefined;
  /** This is built once, as most inserts are of one row and each new string has to be hashed again. */
  private readonly insertOneRow: string;
  private readonly columnNames: ReadonlyMap<string, string>;
  private readonly read: (values: unknown[]) => Value;

  constructor(
    private readonly store: SqlStore,
    private readonly entity: EntitySchema<Row>,
    toValue: (row: Row) => Value = (row) => row as unknown as Value,
    shortened?: Expressions,
  ) {
    const columns = Object.entries(entity.options.columns) as [string, EntitySchemaColumnOptions][];
    this.name = entity.options.name;
    this.primaryKey = columns.filter(([, { primary }]) => primary).map(([property]) => property);
    this.all = listOf(columns);
    this.columnNames = new Map(columns.map(([property, { name = property }]) => [property, name]));
    const selected = listOf(
      columns.filter(([, { select = true }]) => select),
      shortened,
    );
    // Parsing a row from JSON is faster than either driver builds one, but copies long text twice.
    const asJson = (this.asJson = shortened !== undefined);
    this.selectedColumns = selected.sql;
    this.insertOneRow = this.insertSql(1);
    const toRow = rowBuilder(selected.properties);
    this.read = (values): Value =>
      toValue(toRow(asJson ? (JSON.parse(values[0] as string) as unknown[]) : values) as Row);
  }

  /** Narrows to the rows whose column has one of these values. */
  among(where: Where, column: string, values: readonly string[]): Where {
    const type = this.all.uuids.includes(column) ? 'uuid' : 'text';
    return where.and(this.store.isAmong(column, type), JSON.stringify(values));
  }

  select(where: Where, order?: string, limit?: number): Stored<Value[]> {
    let sql = this.selectFrom + where.sql;
    if (order !== undefined) sql += ` ORDER BY ${order}`;
    // SQLite plans a statement anew at every run if its limit is a bare parameter.
    if (limit !== undefined) sql += ' LIMIT CAST(? AS integer)';
    const parameters = limit === undefined ? where.parameters : [...where.parameters, limit];
    return this.store.select(sql, parameters, (rows) => rows.map(this.read));
  }

  selectOne({ sql, parameters }: Where): Stored<Value | undefined> {
    return this.store.select(this.selectFrom + sql, parameters, ([row]) => row && this.read(row));
  }

  selectByIds(where: Where, ids: readonly string[]): Stored<Value[]> {
    return this.select(this.among(where, 'id', ids));
  }

  sliceById(where: Where, direction: 'ASC' | 'DESC', { after, limit }: Slice<string>): Stored<Value[]> {
    return this.select(
      where.andIfGiven(direction === 'ASC' ? 'id > ?' : 'id < ?', after),
      `id ${direction}`,
      limit,
    );
  }

  count(where: Where): Stored<number> {
    return this.store
      .select<[number]>(`SELECT COUNT(*) FROM ${this.name} WHERE ${where.sql}`, where.parameters)
      .map((rows) => rows[0]?.[0] ?? 0);
  }

  /** Inserts the rows, but skips any whose unique value is taken. Returns how many were inserted. */
  insert(rows: readonly Row[]): Stored<number> {
    return this.store.write(async (connection) => {
      let inserted = 0;
      for (let start = 0; start < rows.length; start += ROWS_PER_INSERT) {
        if (start > 0) await setImmediate();
        const chunk = rows.slice(start, start + ROWS_PER_INSERT);
        const values: Parameter[] = [];
        for (const row of chunk)
          for (const property of this.all.properties) values.push(row[property] as Parameter);
        inserted += await connection.execute(
          chunk.length === 1 ? this.insertOneRow : this.insertSql(chunk.length),
          values,
        );
      }
      return inserted;
    });
  }

  insertOne(row: Row): Stored<boolean> {
    return this.insert([row]).map((inserted) => inserted === 1);
  }

  /** Inserts rows whose keys are known to be free. A failure may show late, as with `SqlStore.send`. */
  append(rows: readonly Row[]): Stored<unknown> {
    const [row] = rows;
    if (!row || rows.length > 1) return this.insert(rows);
    return this.store.send(
      this.insertOneRow,
      this.all.properties.map((property) => row[property] as Parameter),
    );
  }

  /** Inserts the row, or replaces the one with its primary key. */
  upsert(row: Row): Stored<unknown> {
    return this.store.write(({ manager }) => manager.upsert(this.entity, row, this.primaryKey));
  }

  /** Updates rows through TypeORM, and returns how many matched. */
  update(where: FindOptionsWhere<Row>, changes: Partial<Row>): Stored<number> {
    return this.store.write(
      async ({ manager }) => (await manager.update(this.entity, where, changes)).affected ?? 0,
    );
  }

  /** Updates rows with plain SQL, and returns how many matched. */
  updateWhere({ sql, parameters }: Where, changes: Partial<Row>): Stored<number> {
    const assignments = Object.keys(changes).map(
      (property) => `"${this.columnNames.get(property) ?? ''}" = ?`,
    );
    return this.store.execute(`UPDATE ${this.name} SET ${assignments.join(', ')} WHERE ${sql}`, [
      ...(Object.values(changes) as Parameter[]),
      ...parameters,
    ]);
  }

  /** Updates rows, unless that would break a unique index. Then it changes nothing and returns false. */
  updateUnlessTaken(where: FindOptionsWhere<Row>, changes: Partial<Row>): Stored<boolean> {
    return this.store.write(async (connection) => {
      // On PostgreSQL a failed statement would otherwise spoil the whole transaction.
      await connection.execute('SAVEPOINT unless_taken');
      try {
        await connection.manager.update(this.entity, where, changes);
        return true;
      } catch (error) {
        if (!isUniqueViolation(error)) throw error;
        await connection.execute('ROLLBACK TO unless_taken');
        return false;
      }
    });
  }

  /** Deletes rows through TypeORM, and returns how many there were. */
  delete(where: FindOptionsWhere<Row>): Stored<number> {
    return this.store.write(async ({ manager }) => (await manager.delete(this.entity, where)).affected ?? 0);
  }

  /** Deletes rows with plain SQL, and returns how many there were. */
  deleteWhere({ sql, parameters }: Where): Stored<number> {
    return this.store.execute(`DELETE FROM ${this.name} WHERE ${sql}`, parameters);
  }

  /** Deletes the rows, and gives them. */
  take({ sql, parameters }: Where): Stored<Value[]> {
    const statement = `DELETE FROM ${this.name} WHERE ${sql} RETURNING ${this.selected}`;
    return this.store.together(() => this.store.select(statement, parameters, (rows) => rows.map(this.read)));
  }

  private get selected(): string {
    return this.asJson ? this.store.asJsonArray(this.selectedColumns) : this.selectedColumns;
  }

  /** This is built at its first use, as the constructor must not call a store that may be an empty mock. */
  private get selectFrom(): string {
    return (this.knownSelectFrom ??= `SELECT ${this.selected} FROM ${this.name} WHERE `);
  }

  private insertSql(rows: number): string {
    const placeholders = Array<string>(rows).fill(`(${this.all.properties.map(() => '?').join(', ')})`);
    return `INSERT INTO ${this.name} (${this.all.sql}) VALUES ${placeholders.join(', ')} ON CONFLICT DO NOTHING`;
  }
}
