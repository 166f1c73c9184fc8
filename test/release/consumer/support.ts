import type { INestApplicationContext } from '@nestjs/common';
import type { ResultAsync } from 'neverthrow';
import { AuthService, type User } from 'strata-server';
import { TEST_PASSWORD } from 'strata-server/testing';

/** `AppLayer` takes its settings from the process, when it is built. */
export function useMemoryStore() {
  Object.assign(process.env, { DATABASE_URL: 'memory:', STRATA_LOG_LEVEL: 'silent' });
}

export async function valueOf<Value>(pending: ResultAsync<Value, unknown>): Promise<Value> {
  const result = await pending;
  if (result.isErr()) throw new Error(`Expected Ok, and got ${JSON.stringify(result.error)}`);
  return result.value;
}

export async function newActor(app: INestApplicationContext, alias = 'ada'): Promise<User> {
  return (await valueOf(app.get(AuthService).signUp({ alias, password: TEST_PASSWORD }, '127.0.0.1'))).user;
}
