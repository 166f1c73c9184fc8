import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { createDatabase } from './postgres.mjs';

/** Put the store in the test's name: that is how its PostgreSQL variant gets to the tier that has a server. */
export const SQL_STORES = ['sqlite', 'postgres'] as const;
export const STORES = ['memory', ...SQL_STORES] as const;
export type StoreKind = (typeof STORES)[number];

export function scratchFolder() {
  return mkdtempSync(join(process.env.TEST_FOLDER!, 'scratch-'));
}

/** The URL of a new, empty store. */
export async function emptyStore(kind: StoreKind): Promise<string> {
  if (kind === 'memory') return 'memory:';
  if (kind === 'sqlite') return `sqlite:${join(scratchFolder(), 'strata.db')}`;
  if (!process.env.TEST_POSTGRES_URL) {
    throw new Error(
      'The quick tier has no PostgreSQL. Declare this test for each of STORES, with the store in its name, or move it to test/postgres.',
    );
  }
  return createDatabase(process.env.TEST_POSTGRES_URL);
}
