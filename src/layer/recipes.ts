import type { Type } from '@nestjs/common';
import { err, ok, type Result } from 'neverthrow';
import { ABORT_SIGNAL, Interrupted, interruptible } from './interruption.js';
import { WiringError, type Wiring } from './plan.js';
import type { Outcome, Services } from './services.js';
import { constructorTokens, type AnyToken } from './token.js';
import { single } from './wiring.js';

/** Tests by shape, as an application may load two copies of neverthrow. */
function isResult(value: unknown): value is Result<unknown, unknown> {
  return typeof value === 'object' && value !== null && 'isErr' in value && '_unsafeUnwrap' in value;
}

export function toResult(value: unknown): Result<unknown, unknown> {
  return isResult(value) ? value : ok(value);
}

export function factoryRecipe(
  key: AnyToken<unknown>,
  needs: readonly AnyToken<unknown>[],
  acquire: (...services: never[]) => unknown,
  release?: (service: never) => unknown,
): Wiring {
  const call = async (services: Services, signal: AbortSignal): Promise<Result<unknown, unknown>> => {
    const values = needs.map((need) => (need === ABORT_SIGNAL ? signal : services.get(need)));
    // If a factory fails after its signal has aborted, the failure counts as an interruption.
    const wasAborted = (): boolean => signal.aborted && needs.includes(ABORT_SIGNAL);
    try {
      const built = toResult(await acquire(...(values as never[])));
      if (built.isOk() || !wasAborted()) return built;
    } catch (defect) {
      if (!wasAborted()) throw defect;
    }
    throw new Interrupted();
  };
  const releasing = (service: unknown) => async (): Promise<void> => {
    const released = toResult(await release?.(service as never));
    if (released.isErr()) throw released.error;
  };
  return single({
    needs: needs.filter((need) => need !== ABORT_SIGNAL),
    provides: [key],
    inner: [],
    async run({ services, scope }): Promise<Outcome> {
      const built = await interruptible(
        scope.stopping,
        (signal) => call(services, signal),
        (late) => late.isOk() && scope.releaseNow(releasing(late.value)),
      );
      if (built.isErr()) return err(built.error);
      if (release) scope.defer(releasing(built.value));
      return ok(new Map([[key, built.value]]));
    },
  });
}

const classRecipes = new WeakMap<Type, Wiring>();

/** A class under its own token is one layer wherever it is listed, so it is built once. */
export function classRecipe(key: AnyToken<unknown>, type: Type): Wiring {
  const known = key === type ? classRecipes.get(type) : undefined;
  if (known) return known;
  const needs = constructorTokens(type).map((need, index) => {
    if (need) return need;
    throw new WiringError(
      `Parameter ${index + 1} of ${type.name} has no token. Mark the class @Injectable(), and give a parameter that is an interface @Inject(TOKEN).`,
    );
  });
  const wiring = factoryRecipe(key, needs, (...services) => new type(...services));
  if (key === type) classRecipes.set(type, wiring);
  return wiring;
}
