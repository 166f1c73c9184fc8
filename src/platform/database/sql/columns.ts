import type { EntitySchemaColumnOptions, EntitySchemaOptions } from 'typeorm';

/** Only types that both databases hold and compare alike. An instant is a bigint of milliseconds. */
type ColumnType = 'uuid' | 'text' | 'integer' | 'bigint' | 'double precision';

export function column(name: string, type: ColumnType): EntitySchemaColumnOptions {
  return { name, type };
}

export function nullable(name: string, type: ColumnType): EntitySchemaColumnOptions {
  return { name, type, nullable: true };
}

export function primary(name: string, type: ColumnType): EntitySchemaColumnOptions {
  return { name, type, primary: true };
}

/** For a column that is derived from others, and is there only to be searched or sorted by. */
export function writeOnly(options: EntitySchemaColumnOptions): EntitySchemaColumnOptions {
  return { ...options, select: false };
}

type ForeignKey = NonNullable<EntitySchemaOptions<unknown>['foreignKeys']>[number];

/** The row goes when its user does. */
export function ownedByUser(table: string, property = 'ownerId'): ForeignKey {
  return {
    name: `${table}_owner`,
    target: 'users',
    columnNames: [property],
    referencedColumnNames: ['id'],
    onDelete: 'CASCADE',
  };
}
