import type { EntitySchemaColumnOptions, EntitySchemaOptions } from 'typeorm';

/** Both databases hold and compare these types alike. An instant is a bigint of milliseconds. */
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

/** Keeps a column out of reads. It suits one that is derived from others for searching or sorting. */
export function writeOnly(options: EntitySchemaColumnOptions): EntitySchemaColumnOptions {
  return { ...options, select: false };
}

type ForeignKey = NonNullable<EntitySchemaOptions<unknown>['foreignKeys']>[number];

/** Makes the foreign key that deletes a row when its user is deleted. */
export function ownedByUser(table: string, property = 'ownerId'): ForeignKey {
  return {
    name: `${table}_owner`,
    target: 'users',
    columnNames: [property],
    referencedColumnNames: ['id'],
    onDelete: 'CASCADE',
  };
}
