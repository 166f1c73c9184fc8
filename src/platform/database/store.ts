import { Layer, token, type Token } from '../../layer/index.js';
import type { MemoryStore } from './memory/memory-store.js';
import type { SqlStore } from './sql/sql-store.js';

export type Store = MemoryStore | SqlStore;
export const STORE = token<Store>('Store');

/** Provides whichever of a repository's two implementations suits the configured store. */
export function repository<Repository>(
  key: Token<Repository>,
  implementations: {
    readonly memory: new (store: MemoryStore) => NoInfer<Repository>;
    readonly sql: new (store: SqlStore) => NoInfer<Repository>;
  },
): Layer<Store, never, Repository> {
  return Layer.service(STORE).map(STORE, key, (store) =>
    store.kind === 'memory' ? new implementations.memory(store) : new implementations.sql(store),
  );
}
