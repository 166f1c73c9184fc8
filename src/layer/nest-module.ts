import type { DynamicModule, ModuleMetadata, Provider } from '@nestjs/common';
import { Lifetime } from './lifetime.js';
import { serviceProvider, type Build } from './nest-host.js';
import { plan, type Step, type Wiring } from './plan.js';
import type { Scope } from './scope.js';
import { names } from './services.js';
import { namedClass, token, type AnyToken } from './token.js';

type Imports = NonNullable<ModuleMetadata['imports']>;

function providing(key: AnyToken<unknown>, provider: Provider, imports: Imports = []): DynamicModule {
  return { module: namedClass(`${key.name}Layer`), imports, providers: [provider], exports: [key] };
}

/**
 * Gives each token of each step a Nest module of its own, which imports the modules of what it needs.
 * Nest then does the ordering, the concurrency and the hiding.
 */
export function toNestModule(wiring: Wiring, openScope: () => Scope, outside: Imports = []): DynamicModule {
  const { steps, outputs } = plan(wiring);
  // Nest shuts a module down before its imports, so the one that releases must import them too.
  const lifetime = providing(
    Lifetime,
    { provide: Lifetime, useFactory: () => new Lifetime(openScope()) },
    outside,
  );
  const modules = new Map<Step | undefined, Map<AnyToken<unknown>, DynamicModule>>();
  const modulesOf = (sources: Step['sources']): DynamicModule[] =>
    [...sources].flatMap(([key, step]) => modules.get(step)?.get(key) ?? []);

  // A token inside a recipe gets an empty provider, so that `overrideProvider` has one to replace.
  const innerKeys = [...new Set(steps.flatMap(({ recipe }) => recipe.inner))];
  const slots = new Map(innerKeys.map((key) => [key, providing(key, { provide: key, useValue: undefined })]));

  for (const step of steps) {
    const inner = step.recipe.inner.flatMap((key) => slots.get(key) ?? []);
    modules.set(step, stepModules(step, [lifetime, ...modulesOf(step.sources), ...inner, ...outside]));
  }

  return {
    module: namedClass('LayerModule'),
    // Of several providers of a token, `app.get` finds the last: slots and hidden services go first.
    imports: [...slots.values(), ...[...modules.values()].flatMap((byKey) => [...byKey.values()])],
    exports: modulesOf(outputs),
  };
}

/**
 * A provider cannot inject its own token, as a decorator must. So one module gathers the step's needs into
 * a function, and the module of each token calls it. A step whose tokens are all overridden never runs.
 */
function stepModules(step: Step, imports: Imports): Map<AnyToken<unknown>, DynamicModule> {
  const { needs, inner, provides } = step.recipe;
  const builderKey = token<Build>(`${names(provides)}Recipe`);
  const useFactory = (lifetime: Lifetime, ...values: unknown[]): Build => {
    const services = new Map(needs.map((key, index) => [key, values[index]]));
    const slots = inner.map((key, index) => [key, values[needs.length + index]] as const);
    const overrides = new Map(slots.filter(([, value]) => value !== undefined));
    return () => lifetime.build(step, services, overrides);
  };
  const inject = [Lifetime, ...needs, ...inner];
  const builder = providing(builderKey, { provide: builderKey, useFactory, inject }, imports);
  return new Map(provides.map((key) => [key, providing(key, serviceProvider(key, builderKey), [builder])]));
}
