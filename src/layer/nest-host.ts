import type { FactoryProvider } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import { modulesIn, turnIntoAlias, type Holder } from '../peers/nest-container.js';
import type { Services } from './services.js';
import type { AnyToken } from './token.js';

export type Build = () => Promise<Services>;

const HOOKS = [
  'onModuleInit',
  'onApplicationBootstrap',
  'onModuleDestroy',
  'beforeApplicationShutdown',
  'onApplicationShutdown',
];

/** Remembers, for each application, the one provider through which Nest calls an instance's hooks. */
const hookHolders = new WeakMap<ModulesContainer, Map<unknown, Holder>>();

/** Finds the provider of a token in the module that `reference` was injected into. */
export function ownProvider(
  modules: ModulesContainer,
  reference: ModuleRef,
  key: AnyToken<unknown>,
): Holder | undefined {
  const own = modulesIn(modules).find(({ providers }) => providers.get(ModuleRef)?.instance === reference);
  return own?.providers.get(key);
}

/** Provides one of the services that the function under `builderKey` builds. */
export function serviceProvider(key: AnyToken<unknown>, builderKey: AnyToken<Build>): FactoryProvider {
  const useFactory = async (
    build: Build,
    modules: ModulesContainer,
    reference: ModuleRef,
  ): Promise<unknown> => {
    const service = (await build()).get(key);
    const own = hasHooks(service) && ownProvider(modules, reference, key);
    if (own) keepOneHolder(modules, own, service);
    return service;
  };
  return { provide: key, useFactory, inject: [builderKey, ModulesContainer, ModuleRef] };
}

function hasHooks(service: unknown): boolean {
  return HOOKS.some((hook) => typeof (service as Record<string, unknown> | undefined)?.[hook] === 'function');
}

/**
 * Nest calls an instance's hooks once in each module that holds it, but not through an alias. Only after a
 * factory has run is it known to hand on an existing instance, so its provider becomes an alias then.
 */
function keepOneHolder(modules: ModulesContainer, own: Holder, service: unknown): void {
  const holders = hookHolders.get(modules) ?? new Map<unknown, Holder>();
  hookHolders.set(modules, holders);
  const known = holders.get(service);
  // The deepest module starts before, and stops after, the users of either token.
  const keepsHooks = known ? depth(own) > depth(known) : !isHeld(modules, service);
  if (keepsHooks) holders.set(service, own);
  const spare = keepsHooks ? known : own;
  if (spare) turnIntoAlias(spare);
}

function depth(holder: Holder): number {
  return holder.host?.distance ?? 0;
}

function isHeld(modules: ModulesContainer, service: unknown): boolean {
  return modulesIn(modules).some(({ providers }) =>
    [...providers.values()].some((holder) => !holder.isAlias && holder.instance === service),
  );
}
