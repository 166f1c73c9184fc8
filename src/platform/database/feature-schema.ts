import type { Type } from '@nestjs/common';
import type { EntitySchema, MigrationInterface } from 'typeorm';
import { token } from '../../layer/index.js';

export type MigrationClass = new () => MigrationInterface;

/** Declares the tables that one feature adds to the store. */
export interface FeatureSchema {
  /** Lists entity schemas, or classes with TypeORM's decorators. */
  readonly entities: readonly (EntitySchema | Type)[];
  /** Lists them oldest first. The first must stay first, as its name identifies the feature in the store. */
  readonly migrations?: readonly MigrationClass[];
}

/** Provides the schemas of all the features in the application. */
export const SCHEMAS = token<readonly FeatureSchema[]>('Schemas');

export function migrationNames({ migrations = [] }: FeatureSchema): string[] {
  return migrations.map((Migration) => new Migration().name ?? Migration.name);
}
