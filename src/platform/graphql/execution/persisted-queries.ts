import { createHash } from 'node:crypto';
import type { PersistedQueryOptions } from '@apollo/server';
import type { GraphQLFormattedError } from 'graphql';
import { LRUCache } from 'lru-cache';
import { parseJson } from '../../text/text.js';
import { badRequest } from '../http/http-messages.js';

export const PERSISTED_CHARACTERS = 2_000_000;
/** Each entry is counted as this much longer than its text, for its key and its overhead. */
const ENTRY_CHARACTERS = 200;

interface PersistedQueryBody {
  readonly query?: unknown;
  readonly extensions?: unknown;
}

/** Bounds the persisted queries. Apollo stores only valid ones, whose text has passed `checkQueryText`. */
export function persistedQueries(): PersistedQueryOptions {
  const queries = new LRUCache<string, string>({
    maxSize: PERSISTED_CHARACTERS,
    sizeCalculation: (query) => ENTRY_CHARACTERS + query.length,
  });
  return {
    cache: {
      get: (hash) => Promise.resolve(queries.get(hash)),
      set: (hash, query) => Promise.resolve(void queries.set(hash, query)),
      delete: (hash) => Promise.resolve(queries.delete(hash)),
    },
  };
}

/** Refuses a malformed persisted query, which Apollo would report as a defect of the server. */
export function checkPersistedQuery(body: unknown): GraphQLFormattedError | undefined {
  const { query, extensions } = (body ?? {}) as PersistedQueryBody;
  const parsed = typeof extensions === 'string' ? parseJson(extensions) : extensions;
  const persisted = (parsed as { persistedQuery?: Record<string, unknown> } | undefined)?.persistedQuery;
  if (!persisted) return undefined;
  const { version, sha256Hash } = persisted;
  if (version !== 1 || typeof sha256Hash !== 'string')
    return badRequest('A persisted query needs the version 1 and a sha256Hash.');
  return typeof query === 'string' && createHash('sha256').update(query).digest('hex') !== sha256Hash
    ? badRequest('The sha256Hash is not that of the query.')
    : undefined;
}
