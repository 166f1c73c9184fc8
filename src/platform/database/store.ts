import type { FactoryProvider, InjectionToken } from '@nestjs/common';
import { token, type Token } from '../../layer/index.js';
import type { MemoryStore } from './memory/memory-store.js';
import type { SqlStore } from './sql/sql-store.js';

export type Store = MemoryStore | SqlStore;
export const STORE = token<Store>('Store');

/**
 * Provides whichever of a repository's two implementations suits the configured store.
 * @example provideRepository(NOTE_REPOSITORY, { memory: MemoryNoteRepository, sql: SqlNoteRepository })
 */
export function provideRepository<Repository>(
  key: Token<Repository> | Extract<InjectionToken, string | symbol>,
  implementations: {
    readonly memory: new (store: MemoryStore) => NoInfer<Repository>;
    readonly sql: new (store: SqlStore) => NoInfer<Repository>;
  },
): FactoryProvider<Repository> {
  return {
    provide: key,
    inject: [STORE],
    useFactory: (store: Store) =>
      store.kind === 'memory' ? new implementations.memory(store) : new implementations.sql(store),
  };
}
