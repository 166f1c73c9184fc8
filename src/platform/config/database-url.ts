import { resolve } from 'node:path';
import type { Variables } from './environment.js';
import { completePostgresUrl, postgresAddress } from './postgres-url.js';

export type DatabaseLocation =
  | { readonly kind: 'memory' }
  | { readonly kind: 'sqlite'; readonly path: string }
  | { readonly kind: 'postgres'; readonly url: string };

const POSTGRES = /^postgres(ql)?:\/\//;

/** Parses DATABASE_URL. `variables` may hold libpq's own, such as PGPASSWORD. */
export function parseDatabaseUrl(url: string, variables: Variables = {}): DatabaseLocation | undefined {
  if (url === 'memory:') return { kind: 'memory' };
  if (POSTGRES.test(url)) {
    const complete = completePostgresUrl(url, variables);
    return complete === undefined ? undefined : { kind: 'postgres', url: complete };
  }
  const path = /^sqlite:(?:\/\/)?(.+)$/.exec(url)?.[1];
  // SQLite's own `:memory:` would give the reader and the writer a database each.
  return path === undefined || path === ':memory:' ? undefined : { kind: 'sqlite', path: resolve(path) };
}

/** Explains how to mend a URL that `parseDatabaseUrl` refuses. */
export function databaseUrlAdvice(url: unknown): string {
  return POSTGRES.test(String(url))
    ? 'Must be postgres://USER:PASSWORD@HOST:PORT/NAME. In the password, write # as %23, % as %25, / as %2F and ? as %3F, or give it in PGPASSWORD instead.'
    : 'Must be sqlite:PATH, postgres://… or memory:.';
}

/** Describes the store for a message, and so leaves out the password. */
export function describeDatabase(location: DatabaseLocation): string {
  if (location.kind === 'memory') return 'memory (nothing is kept)';
  if (location.kind === 'sqlite') return `SQLite at ${location.path}`;
  return `PostgreSQL at ${postgresAddress(location.url)}`;
}
