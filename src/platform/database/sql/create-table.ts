import { Table, type QueryRunner, type TableForeignKeyOptions, type TableIndexOptions } from 'typeorm';

// Released migrations run through this file: add to it, but don't change what it does.

type ColumnType = 'uuid' | 'text' | 'integer' | 'bigint' | 'double precision';

interface TableDefinition {
  readonly name: string;
  readonly columns: Readonly<Record<string, ColumnType | `${ColumnType} null`>>;
  readonly primaryKey: readonly string[];
  readonly indices?: TableIndexOptions[];
  readonly foreignKeys?: TableForeignKeyOptions[];
}

export function createTable(runner: QueryRunner, definition: TableDefinition): Promise<void> {
  const { name: table, primaryKey, indices, foreignKeys } = definition;
  const columns = Object.entries(definition.columns).map(([name, declared]) => ({
    name,
    type: runner.dataSource.driver.normalizeType({ type: declared.replace(/ null$/, '') }),
    isNullable: declared.endsWith(' null'),
    isPrimary: primaryKey.includes(name),
  }));
  return runner.createTable(new Table({ name: table, columns, indices, foreignKeys }));
}

export function ownerKey(table: string, column = 'owner_id'): TableForeignKeyOptions {
  return {
    name: `${table}_owner`,
    columnNames: [column],
    referencedTableName: 'users',
    referencedColumnNames: ['id'],
    onDelete: 'CASCADE',
  };
}
