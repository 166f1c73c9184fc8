import type { Type } from '@nestjs/common';
import type { EntitySchema, MigrationInterface } from 'typeorm';
import { token } from '../../layer/index.js';

export type MigrationClass = new () => MigrationInterface;

/** The tables that one feature brings to the store. */
export interface FeatureSchema {
  /** Entity schemas, or classes with TypeORM's decorators. */
  readonly entities: readonly (EntitySchema | Type)[];
  /** Oldest first. The first one's name stands for the feature in the store's history, so it stays first. */
  readonly migrations?: readonly MigrationClass[];
}

/** Those of all the features in the application. */
export const SCHEMAS = token<readonly FeatureSchema[]>('Schemas');

export function migrationNames({ migrations = [] }: FeatureSchema): string[] {
  return migrations.map((Migration) => new Migration().name ?? Migration.name);
}
