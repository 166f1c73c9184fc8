import type { Scope } from './scope.js';
import type { Outcome, Services } from './services.js';
import type { AnyToken } from './token.js';

export interface BuildContext {
  /** Holds the services that the recipe needs. */
  readonly services: Services;
  /** Holds the replacements that a testing module has given for the recipe's inner tokens. */
  readonly overrides: Services;
  readonly scope: Scope;
  /** A recipe is built once in each realm. `fresh` opens a new one. */
  readonly realm: object;
}

/** A recipe builds the services that it provides from the services that it needs. */
export interface Recipe {
  readonly needs: readonly AnyToken<unknown>[];
  readonly provides: readonly AnyToken<unknown>[];
  /** Lists the tokens that the recipe both builds and uses inside itself. */
  readonly inner: readonly AnyToken<unknown>[];
  run(context: BuildContext): Promise<Outcome>;
}

/** A step is a recipe together with the steps that supply its needs. */
export interface Step {
  readonly recipe: Recipe;
  readonly sources: Sources;
  readonly realm: object;
  readonly group: string | undefined;
}

/** Maps each token to the step that supplies it, or to `undefined` if it comes from outside the layer. */
export type Sources = ReadonlyMap<AnyToken<unknown>, Step | undefined>;

/** Collects the steps while a graph is laid out, and says which realm and group they join. */
export interface WiringTarget {
  readonly steps: Step[];
  readonly realm: object;
  readonly group?: string;
}

/** A wiring is the untyped inside of a layer: its tokens, and how to add its steps to a graph. */
export interface Wiring {
  readonly needs: readonly AnyToken<unknown>[];
  readonly provides: readonly AnyToken<unknown>[];
  wire(inputs: Sources, target: WiringTarget): Sources;
}

export interface Plan {
  /** Every step comes after those it depends on. */
  readonly steps: readonly Step[];
  readonly outputs: Sources;
}

/** Reports a graph that cannot be built: it has a cycle, a gap, or two layers for one token. */
export class WiringError extends Error {
  override readonly name = 'WiringError';
}

/** Lays out the whole graph and builds nothing. */
export function plan(wiring: Wiring, realm: object = {}): Plan {
  const steps: Step[] = [];
  const outputs = wiring.wire(new Map(wiring.needs.map((key) => [key, undefined])), { steps, realm });
  return { steps, outputs };
}

export function runStep(step: Step, scope: Scope, services: Services, overrides: Services): Promise<Outcome> {
  const { recipe, realm } = step;
  return scope.share({ recipe, realm, services }, (own) =>
    recipe.run({ services, overrides, realm, scope: own }),
  );
}
