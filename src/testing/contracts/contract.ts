import assert from 'node:assert/strict';
import type { Result, ResultAsync } from 'neverthrow';
import type { UserId } from '../../platform/identity/actor.js';
import { uuidV7Ids, type Id } from '../../platform/random/ids.js';
import type { Token } from '../../layer/index.js';
import type { User } from '../../features/users/user.js';
import { USER_REPOSITORY } from '../../features/users/user.repository.js';

/** Each case is given this. The store is shared between cases, and the two users are new in each. */
export interface Bench {
  readonly get: <Service>(key: Token<Service>) => Service;
  readonly owner: UserId;
  readonly stranger: UserId;
}

/** Maps the name of each behaviour to the case that checks it. A case fails by throwing. */
export type Contract = Readonly<Record<string, (bench: Bench) => Promise<void>>>;

export async function value<Value>(
  pending: ResultAsync<Value, unknown> | Promise<Result<Value, unknown>>,
): Promise<Value> {
  const result = await pending;
  if (result.isErr()) assert.fail(`Expected Ok, and got ${JSON.stringify(result.error)}`);
  return result.value;
}

/** Compares copies: a test runner's sandbox and a native driver have different prototypes. */
export function same(actual: unknown, expected: unknown): void {
  assert.deepEqual(structuredClone(actual), structuredClone(expected));
}

export async function gives<Value>(pending: ResultAsync<Value, unknown>, expected: Value): Promise<void> {
  same(await value(pending), expected);
}

export function newId<Kind extends string>(): Id<Kind> {
  return uuidV7Ids.next();
}

export function someUser(fields: Partial<User> = {}): User {
  const id = newId<'user'>();
  return { id, alias: id, name: null, age: null, role: 'MEMBER', timeZone: 'UTC', createdAt: NOW, ...fields };
}

export async function storeUser(get: Bench['get'], fields: Partial<User> = {}): Promise<User> {
  const user = someUser(fields);
  await gives(get(USER_REPOSITORY).insert({ user, passwordHash: 'hash' }), true);
  return user;
}

/** This instant needs more than 32 bits, as every real one does. */
export const NOW = 1_800_000_000_123;
