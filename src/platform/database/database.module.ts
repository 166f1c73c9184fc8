import { Module, type DynamicModule, type Provider, type ValueProvider } from '@nestjs/common';
import { ModulesContainer } from '@nestjs/core';
import { modulesIn } from '../../peers/nest-container.js';
import { token } from '../../layer/index.js';
import { modulesBelow, type FeatureModule } from '../modules/feature-modules.js';
import { SCHEMAS, type FeatureSchema } from './feature-schema.js';

const FEATURE_SCHEMA = token<FeatureSchema>('FeatureSchema');

@Module({})
export class DatabaseModule {
  /** Adds a feature's tables to the store. Its pending migrations run when the application starts. */
  static forFeature(schema: FeatureSchema): DynamicModule {
    return { module: DatabaseModule, providers: [{ provide: FEATURE_SCHEMA, useValue: schema }] };
  }
}

/** Nest has scanned every module before it calls a factory, so this finds a host's features too. */
export const discoveredSchemas: Provider = {
  provide: SCHEMAS,
  inject: [ModulesContainer],
  useFactory: (modules: ModulesContainer): FeatureSchema[] =>
    modulesIn(modules).flatMap(
      ({ providers }) => (providers.get(FEATURE_SCHEMA)?.instance as FeatureSchema | undefined) ?? [],
    ),
};

/** Finds the features' schemas without an application, for a restore or TypeORM's CLI. */
export function schemasOf(features: readonly FeatureModule[]): FeatureSchema[] {
  return modulesBelow(features)
    .filter((module): module is DynamicModule => 'module' in module && module.module === DatabaseModule)
    .flatMap(({ providers }) =>
      (providers as ValueProvider<FeatureSchema>[]).map(({ useValue }) => useValue),
    );
}
