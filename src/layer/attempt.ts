import { err, ok } from 'neverthrow';
import { plan, runStep, type BuildContext, type Step, type Wiring } from './plan.js';
import type { Scope } from './scope.js';
import type { Outcome, Services } from './services.js';
import type { AnyToken } from './token.js';
import { assertSupplied, single, union } from './wiring.js';

/** Carries a layer's typed error through Nest, which knows only exceptions. */
export class LayerFailure extends Error {
  override readonly name = 'LayerFailure';

  constructor(readonly error: unknown) {
    super(`A layer failed: ${describe(error)}`, { cause: error });
  }
}

export function asDefect(error: unknown): Error {
  return error instanceof Error ? error : new Error(describe(error), { cause: error });
}

function describe(error: unknown): string {
  if (typeof error !== 'object' || error === null) return String(error);
  return 'message' in error ? String(error.message) : JSON.stringify(error);
}

/**
 * Builds a layer from inside a factory, where Nest's graph is already fixed. It builds all of it or none:
 * on a failure, what it had acquired is released before the failure is returned.
 */
export async function attempt(wiring: Wiring, context: BuildContext): Promise<Outcome> {
  assertSupplied(wiring, [...context.services.keys()]);
  const scope = context.scope.child();
  try {
    const services = await buildAll(wiring, context, scope);
    context.scope.adopt(scope);
    return ok(services);
  } catch (thrown) {
    await scope.close();
    if (thrown instanceof LayerFailure) return err(thrown.error);
    throw thrown;
  }
}

async function buildAll(wiring: Wiring, context: BuildContext, scope: Scope): Promise<Services> {
  const { steps, outputs } = plan(wiring, context.realm);
  const started = new Map<Step, Promise<Services>>();
  const failures: unknown[] = [];

  const collect = async (sources: Step['sources']): Promise<Services> =>
    new Map(await Promise.all([...sources].map(async ([key, step]) => [key, await get(key, step)] as const)));

  const build = async (step: Step): Promise<Services> => {
    const services = await collect(step.sources);
    try {
      const outcome = await runStep(step, scope, services, context.overrides);
      if (outcome.isErr()) throw new LayerFailure(outcome.error);
      return outcome.value;
    } catch (thrown) {
      failures.push(thrown);
      scope.stop();
      throw thrown;
    }
  };

  const get = async (key: AnyToken<unknown>, step: Step | undefined): Promise<unknown> => {
    if (!step) return context.services.get(key);
    if (context.overrides.has(key)) return context.overrides.get(key);
    if (!started.has(step)) started.set(step, build(step));
    return (await started.get(step))?.get(key);
  };

  const all = steps.flatMap((step) => step.recipe.provides.map((key) => get(key, step)));
  await Promise.allSettled(all);
  if (failures.length > 0) throw failures[0];
  return collect(outputs);
}

/** Makes a layer that decides at run time how to build `parts`, as retrying and falling back do. */
export function supervise(
  parts: readonly Wiring[],
  provides: readonly AnyToken<unknown>[],
  run: (context: BuildContext) => Promise<Outcome>,
): Wiring {
  const needs = union(...parts.map((part) => part.needs));
  const inner = union(...parts.map(innerTokens)).filter((key) => !needs.includes(key));
  return single({ needs, provides, inner, run });
}

function innerTokens(wiring: Wiring): AnyToken<unknown>[] {
  const { steps } = plan(wiring);
  const used = steps.flatMap(({ sources }) => [...sources].flatMap(([key, step]) => (step ? [key] : [])));
  const hidden = steps
    .flatMap(({ recipe }) => recipe.provides)
    .filter((key) => !wiring.provides.includes(key));
  return [...used, ...hidden, ...steps.flatMap(({ recipe }) => recipe.inner)];
}
