import { createContext, use } from 'react';
import type { UserFragment } from '../generated.js';
import type { Board, Workspace } from '../offline/workspace.js';
import { type Store, useStore } from '../ui/store.js';
import type { TodoActions } from './actions.js';

/** What every row needs, however deep it is. It changes seldom, so that a long list is not drawn again. */
export interface TodosContextValue {
  readonly me: UserFragment;
  /** To the minute. */
  readonly now: number;
  readonly workspace: Workspace;
  readonly actions: TodoActions;
  /** Null while no rows are being selected. */
  readonly selection: Store<ReadonlySet<string> | null>;
  readonly open: (dialog: { kind: 'editor' | 'menu'; ids: readonly string[] }) => void;
}

export const TodosContext = createContext<TodosContextValue | undefined>(undefined);

export function useTodos(): TodosContextValue {
  return use(TodosContext) as TodosContextValue;
}

/** Below the screen, which waits for it. */
export function useBoard(): Board {
  return useStore(useTodos().workspace.board) as Board;
}
