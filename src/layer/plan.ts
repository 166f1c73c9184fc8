import type { Scope } from './scope.js';
import type { Outcome, Services } from './services.js';
import type { AnyToken } from './token.js';

export interface BuildContext {
  /** The recipe's needs. */
  readonly services: Services;
  /** What a testing module has put in the place of the recipe's inner tokens. */
  readonly overrides: Services;
  readonly scope: Scope;
  /** A recipe is built once in each realm. `fresh` opens a new one. */
  readonly realm: object;
}

/** One step of building: from the services it needs to the services it provides. */
export interface Recipe {
  readonly needs: readonly AnyToken<unknown>[];
  readonly provides: readonly AnyToken<unknown>[];
  /** Tokens that the recipe both builds and uses inside itself. */
  readonly inner: readonly AnyToken<unknown>[];
  run(context: BuildContext): Promise<Outcome>;
}

/** A recipe in its place in the graph. */
export interface Step {
  readonly recipe: Recipe;
  readonly sources: Sources;
  readonly realm: object;
  readonly group: string | undefined;
}

/** Which step supplies each token: `undefined` for one that comes from outside the layer. */
export type Sources = ReadonlyMap<AnyToken<unknown>, Step | undefined>;

/** Where steps are being added. */
export interface WiringTarget {
  readonly steps: Step[];
  readonly realm: object;
  readonly group?: string;
}

/** A layer without its types. */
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

/** A graph that cannot be built: it has a cycle, a gap, or two layers for one token. */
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
