import type { DocumentStore } from '@apollo/server';
import type { DocumentNode } from 'graphql';
import { LRUCache } from 'lru-cache';

/** A parsed document takes up to some hundred times its text, so caches of them are bounded by that text. */
export const CACHED_QUERY_CHARACTERS = 150_000;

export function sizeOfDocument(document: DocumentNode): number {
  return 100 + (document.loc?.end ?? 0);
}

/** Replaces Apollo's cache, which measures documents as JSON and so misses most of their memory. */
export function documentStore(): DocumentStore {
  const cache = new LRUCache<string, DocumentNode>({
    maxSize: CACHED_QUERY_CHARACTERS,
    sizeCalculation: sizeOfDocument,
  });
  return {
    get: (key) => Promise.resolve(cache.get(key)),
    set: (key, document) => Promise.resolve(void cache.set(key, document)),
    delete: (key) => Promise.resolve(cache.delete(key)),
  };
}
