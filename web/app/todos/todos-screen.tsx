import { lazy, type ReactNode, Suspense, useEffect, useMemo, useState } from 'react';
import type { UserFragment } from '../generated.js';
import type { Workspace } from '../offline/workspace.js';
import { createStore, useStore } from '../ui/store.js';
import { TodoActions } from './actions.js';
import { TodosContext, type TodosContextValue } from './context.js';
import { Shortcuts } from './shortcuts.js';
import { Sidebar } from './sidebar.js';
import { TodoMenu } from './todo-menu.js';
import { TodoView } from './todo-view.js';
import { viewOf } from './views.js';

const TodoEditor = lazy(() => import('./editor/todo-editor.js'));
const Done = lazy(() => import('./history/done.js'));
const Trash = lazy(() => import('./history/trash.js'));

interface Props {
  readonly me: UserFragment;
  readonly workspace: Workspace;
  readonly path: readonly string[];
}

export function TodosScreen({ me, workspace, path }: Props): ReactNode {
  const board = useStore(workspace.board);
  const now = useMinute();
  const [selection] = useState(() => createStore<ReadonlySet<string> | null>(null));
  const [dialog, open] = useState<Parameters<TodosContextValue['open']>[0]>();
  const context = useMemo(
    () => ({ me, now, workspace, selection, open, actions: new TodoActions(workspace, me.timeZone) }),
    [me, now, workspace, selection],
  );
  const place = path.join('/');
  useEffect(() => selection.set(null), [selection, place]);
  if (!board)
    return (
      <p className="empty" aria-busy>
        Loading…
      </p>
    );

  const close = (): void => open(undefined);
  const todos = dialog?.ids.flatMap((id) => board.todos.get(id) ?? []) ?? [];
  return (
    <TodosContext value={context}>
      <div className="with-sidebar">
        <Sidebar path={path} />
        <Suspense>
          {place === 'done' ? (
            <Done />
          ) : place === 'trash' ? (
            <Trash />
          ) : (
            <TodoView key={path[0] === 'search' ? '' : place} view={viewOf(path, board, me, now)} />
          )}
        </Suspense>
      </div>
      <Shortcuts />
      {dialog?.kind === 'menu' && <TodoMenu todos={todos} onClose={close} />}
      <Suspense>
        {dialog?.kind === 'editor' && <TodoEditor id={dialog.ids[0] ?? ''} onClose={close} />}
      </Suspense>
    </TodosContext>
  );
}

/** A tab that is left open sees its todos fall due, and moves on to the new day. */
function useMinute(): number {
  const [now, setNow] = useState(Date.now);
  useEffect(() => {
    const timer = setInterval(() => setNow(Date.now()), 60_000);
    return () => clearInterval(timer);
  }, []);
  return now;
}
