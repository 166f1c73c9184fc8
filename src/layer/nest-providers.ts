import type { Provider } from '@nestjs/common';
import { ModuleRef, ModulesContainer } from '@nestjs/core';
import { attempt } from './attempt.js';
import { Lifetime } from './lifetime.js';
import { ownProvider, serviceProvider, type Build } from './nest-host.js';
import { plan, WiringError, type Recipe, type Step, type Wiring } from './plan.js';
import { Scope } from './scope.js';
import { names } from './services.js';
import { token, type AnyToken } from './token.js';

/** The lifetime of the layers in one plain module. Nest shuts it down after the module's other providers. */
class ModuleLifetime extends Lifetime {
  /** Holds the tokens of the layers that need not be released before the module shuts down. */
  readonly lasting = new Set<AnyToken<unknown>>();
}

/** A module keeps one provider for each token, so all its layers get the same instance. */
const LIFETIME: Provider = { provide: ModuleLifetime, useFactory: () => new ModuleLifetime(Scope.root()) };

/** All layers share one realm, so that a layer which two of a module's layers use is built once. */
const REALM = {};

/** Turns a layer into providers. A token's provider starts the build, so an override builds nothing. */
export function toNestProviders(wiring: Wiring): Provider[] {
  const { needs } = wiring;
  const provides = builtTokens(wiring);
  const builderKey = token<Build>(`${names(provides)}Recipe`);

  const useFactory = (
    lifetime: ModuleLifetime,
    modules: ModulesContainer,
    reference: ModuleRef,
    ...values: unknown[]
  ): Build => {
    let opened: Scope | undefined;
    const run: Recipe['run'] = (context) => {
      opened = context.scope;
      return attempt(wiring, context);
    };
    const step: Step = {
      recipe: { needs, provides, inner: [], run },
      sources: new Map(),
      realm: REALM,
      group: undefined,
    };
    const services = new Map(needs.map((key, index) => [key, values[index]]));
    const build: Build = () => lifetime.build(step, services, new Map());

    // What is built from a plain provider of this module must go before it, and Nest calls this hook then.
    if (needs.some((key) => !lifetime.lasting.has(key) && ownProvider(modules, reference, key))) {
      return Object.assign(build, { onApplicationShutdown: () => opened?.close() });
    }
    for (const key of provides) lifetime.lasting.add(key);
    return build;
  };

  // A layer that provides nothing is there for its effects, so something must still ask for it.
  const keys = provides.length > 0 ? provides : [token('LayerEffects')];
  return [
    LIFETIME,
    { provide: builderKey, useFactory, inject: [ModuleLifetime, ModulesContainer, ModuleRef, ...needs] },
    ...keys.map((key) => serviceProvider(key, builderKey)),
  ];
}

/** Leaves out what is only passed through, as the module has that already. */
function builtTokens(wiring: Wiring): AnyToken<unknown>[] {
  const built = [...plan(wiring).outputs].flatMap(([key, step]) => (step ? [key] : []));
  const replaced = built.filter((key) => wiring.needs.includes(key));
  if (replaced.length === 0) return built;
  throw new WiringError(
    `One module cannot both supply and replace ${names(replaced)}. Use toModule({ imports }) for this layer.`,
  );
}
