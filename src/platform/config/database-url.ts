import { resolve } from 'node:path';

export type DatabaseLocation =
  | { readonly kind: 'memory' }
  | { readonly kind: 'sqlite'; readonly path: string }
  | { readonly kind: 'postgres'; readonly url: string };

export function parseDatabaseUrl(url: string): DatabaseLocation | undefined {
  if (url === 'memory:') return { kind: 'memory' };
  if (/^postgres(ql)?:\/\//.test(url)) return URL.canParse(url) ? { kind: 'postgres', url } : undefined;
  const path = /^sqlite:(?:\/\/)?(.+)$/.exec(url)?.[1];
  // SQLite's own `:memory:` would give the reader and the writer a database each.
  return path === undefined || path === ':memory:' ? undefined : { kind: 'sqlite', path: resolve(path) };
}

/** For messages, so without a password. */
export function describeDatabase(location: DatabaseLocation): string {
  if (location.kind === 'memory') return 'memory (nothing is kept)';
  if (location.kind === 'sqlite') return `SQLite at ${location.path}`;
  const { host, pathname } = new URL(location.url);
  return `PostgreSQL at ${host}${pathname}`;
}
