import { ModuleRef, type ModulesContainer } from '@nestjs/core';
import { requirePrivatePart } from './private-part.js';

/** Nest's own record of a module. */
export type NestModule = NonNullable<ReturnType<ModulesContainer['get']>>;
/** Nest's own record of one provider in one module. */
export type Holder = NonNullable<ReturnType<NestModule['providers']['get']>>;

const MODULE_MEMBERS = ['providers', 'imports', 'metatype', 'isGlobal', 'distance'];
const HOLDER_MEMBERS = ['instance', 'host', 'isAlias'];

/** The modules of an application. The container is public, but the records in it are not. */
export function modulesIn(container: ModulesContainer): NestModule[] {
  const modules = [...container.values()];
  const [sample] = modules;
  if (!sample) return modules;
  for (const member of MODULE_MEMBERS)
    requirePrivatePart(member in sample, '@nestjs/core', `Module.${member}`);
  // Nest gives every module a provider of `ModuleRef`.
  const holder = sample.providers.get(ModuleRef) ?? {};
  for (const member of HOLDER_MEMBERS)
    requirePrivatePart(member in holder, '@nestjs/core', `InstanceWrapper.${member}`);
  return modules;
}

/**
 * Keeps Nest from calling lifecycle hooks through this provider. Nest follows an alias to the first token that it
 * injects, so that list is emptied too.
 */
export function turnIntoAlias(holder: Holder): void {
  Object.assign(holder, { isAlias: true, inject: [] });
}
