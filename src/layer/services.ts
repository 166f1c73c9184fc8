import type { Result } from 'neverthrow';
import type { AnyToken } from './token.js';

/** Maps each token to the service that has been built for it. */
export type Services = ReadonlyMap<AnyToken<unknown>, unknown>;

export type Outcome = Result<Services, unknown>;

export function pick<Value>(
  from: ReadonlyMap<AnyToken<unknown>, Value>,
  keys: readonly AnyToken<unknown>[],
): ReadonlyMap<AnyToken<unknown>, Value> {
  return new Map([...from].filter(([key]) => keys.includes(key)));
}

export function sameEntries(a: Services, b: Services): boolean {
  return a.size === b.size && [...a].every(([key, value]) => Object.is(b.get(key), value));
}

export function names(keys: readonly AnyToken<unknown>[]): string {
  return keys.map((key) => key.name).join(', ');
}
