import type { DynamicModule, Type } from '@nestjs/common';
import { declaredBy } from '../../peers/nest-metadata.js';

/** A feature is an ordinary Nest module. */
export type FeatureModule = Type | DynamicModule;

export function classOf(feature: FeatureModule): Type {
  return typeof feature === 'function' ? feature : feature.module;
}

/** Lists these modules and all that they import, as their decorators declare it. */
export function modulesBelow(features: readonly FeatureModule[]): FeatureModule[] {
  const found = new Set(features);
  for (const feature of found) {
    const declared = declaredBy(classOf(feature), 'imports') as FeatureModule[];
    const dynamic = (typeof feature === 'function' ? [] : (feature.imports ?? [])) as FeatureModule[];
    for (const imported of [...declared, ...dynamic]) found.add(imported);
  }
  return [...found];
}
