import type { Provider } from '@nestjs/common';
import { attempt } from './attempt.js';
import { Lifetime } from './lifetime.js';
import { plan, WiringError, type Recipe, type Step, type Wiring } from './plan.js';
import { Scope } from './scope.js';
import { names, type Services } from './services.js';
import { token, type Token } from './token.js';

type Build = () => Promise<Services>;

/** A module keeps one provider for each token, so all its layers get the same instance. */
const LIFETIME: Provider = { provide: Lifetime, useFactory: () => new Lifetime(Scope.root()) };

/** One realm for all, so that a layer which two of a module's layers use is built once. */
const REALM = {};

/** One provider gathers the needs into a function that each token's calls, so overridden tokens build nothing. */
export function toNestProviders(wiring: Wiring): Provider[] {
  const { needs } = wiring;
  const provides = builtTokens(wiring);
  const recipe: Recipe = { needs, provides, inner: [], run: (context) => attempt(wiring, context) };
  const step: Step = { recipe, sources: new Map(), realm: REALM, group: undefined };

  const builderKey = token<Build>(`${names(provides)}Recipe`);
  const useFactory = (lifetime: Lifetime, ...values: unknown[]): Build => {
    const services = new Map(needs.map((key, index) => [key, values[index]]));
    return () => lifetime.build(step, services, new Map());
  };
  // A layer that provides nothing is there for its effects, so something must still ask for it.
  const keys = provides.length > 0 ? provides : [token('LayerEffects')];
  return [
    LIFETIME,
    { provide: builderKey, useFactory, inject: [Lifetime, ...needs] },
    ...keys.map((key) => ({
      provide: key,
      useFactory: async (build: Build): Promise<unknown> => (await build()).get(key),
      inject: [builderKey],
    })),
  ];
}

/** Leaves out what is only passed through, as the module has that already. */
function builtTokens(wiring: Wiring): Token<unknown>[] {
  const built = [...plan(wiring).outputs].flatMap(([key, step]) => (step ? [key] : []));
  const replaced = built.filter((key) => wiring.needs.includes(key));
  if (replaced.length === 0) return built;
  throw new WiringError(
    `One module cannot both supply and replace ${names(replaced)}. Use toModule({ imports }) for this layer.`,
  );
}
