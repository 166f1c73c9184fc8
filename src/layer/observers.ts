import { err } from 'neverthrow';
import { interruptible } from './interruption.js';
import { toResult } from './recipes.js';
import type { Scope } from './scope.js';
import type { Outcome } from './services.js';

/** Runs an observer of an outcome. An Err that it returns takes the outcome's place. */
export async function observed(outcome: Outcome, scope: Scope, observe: () => unknown): Promise<Outcome> {
  const result = toResult(await interruptible(scope.stopping, () => observe()));
  return result.isErr() ? err(result.error) : outcome;
}
