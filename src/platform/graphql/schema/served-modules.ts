import type { Type } from '@nestjs/common';
import type { ModulesContainer } from '@nestjs/core';
import { GRAPHQL_MODULE_OPTIONS, type GqlModuleOptions } from '@nestjs/graphql';
import { modulesIn, type NestModule } from '../../../peers/nest-container.js';
import { classOf, type FeatureModule } from '../../modules/feature-modules.js';
import { StrataTypes } from './strata-types.js';

function withImports(module: NestModule): NestModule[] {
  const found = new Set([module]);
  for (const { imports } of found)
    for (const imported of imports) if (!imported.isGlobal) found.add(imported);
  return [...found];
}

/**
 * Strata serves the resolvers of every module, but for those that another `GraphQLModule` has claimed with
 * `include`. Nest adds the imports of each module that is listed, so their importers are left out too.
 */
export function servedModules(
  container: ModulesContainer,
  features: readonly FeatureModule[],
): Type[] | undefined {
  const modules = modulesIn(container);
  const claimed = modules.flatMap(
    ({ providers }) =>
      (providers.get(GRAPHQL_MODULE_OPTIONS)?.instance as GqlModuleOptions | undefined)?.include ?? [],
  );
  if (claimed.length === 0) return undefined;
  const free = modules.filter(
    (module) => !withImports(module).some(({ metatype }) => claimed.includes(metatype)),
  );
  return [...free.map(({ metatype }) => metatype), ...features.map(classOf), StrataTypes];
}
