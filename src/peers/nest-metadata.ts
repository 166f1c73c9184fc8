import { Inject, Module, type ModuleMetadata, type Type } from '@nestjs/common';
import { requirePrivatePart } from './private-part.js';

const MODULE_LISTS = ['imports', 'providers', 'exports'] as const;

/** One of the lists that a class has given to `@Module`. */
export function declaredBy<List extends (typeof MODULE_LISTS)[number]>(
  module: Type,
  list: List,
): NonNullable<ModuleMetadata[List]> {
  return (Reflect.getMetadata(list, module) ?? []) as NonNullable<ModuleMetadata[List]>;
}

/** The constructor parameters of a class that have an `@Inject`, each with its position and token. */
export function injectedParameters(type: Type): { index: number; param: Type }[] {
  return (Reflect.getMetadata('self:paramtypes', type) ?? []) as { index: number; param: Type }[];
}

/** Decorates a class and reads it back. A key that Nest has renamed would otherwise read as an empty list. */
export function checkNestMetadata(): void {
  class Sample {}
  Module({ imports: [Sample], providers: [Sample], exports: [Sample] })(Sample);
  Inject(Sample)(Sample, undefined, 0);
  for (const list of MODULE_LISTS)
    requirePrivatePart(declaredBy(Sample, list)[0] === Sample, '@nestjs/common', `the metadata key ${list}`);
  requirePrivatePart(
    injectedParameters(Sample).some(({ index, param }) => index === 0 && param === Sample),
    '@nestjs/common',
    'the metadata key self:paramtypes',
  );
}

// Modules are read as their files load, which is before any application starts.
checkNestMetadata();
