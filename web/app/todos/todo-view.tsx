import { lazy, type ReactNode, startTransition, Suspense, useState } from 'react';
import { canWrite } from '../lists/members.js';
import type { Todo } from '../offline/changes.js';
import { More } from '../ui/more.js';
import { useStore } from '../ui/store.js';
import { useBoard, useTodos } from './context.js';
import { dayIn, guessDue, isOverdue } from './dates.js';
import { named } from './intents.js';
import { QuickAdd } from './quick-add.js';
import { TodoRows } from './todo-rows.js';
import type { Group, View } from './views.js';

const ListButtons = lazy(() => import('../lists/list-buttons.js'));
const ROWS_AT_A_TIME = 100;

export function TodoView({ view }: { view: View }): ReactNode {
  const { me, actions, selection } = useTodos();
  const { lists } = useBoard();
  const isSelecting = useStore(selection) !== null;
  const [drawn, setDrawn] = useState(ROWS_AT_A_TIME);
  const all = view.groups.flatMap(({ todos }) => todos);
  const visible = new Set(all.slice(0, drawn));

  const today = dayIn(me.timeZone);
  // A repeat keeps its time, so one that was due earlier today has nowhere to go.
  const movable = ({ todos }: Group): Todo[] =>
    todos.filter((todo) => canWrite(todo, lists) && !(todo.recurrence && todo.due && todo.due.date >= today));

  function moveToToday(todos: readonly Todo[]): void {
    // Any other todo loses a time that has passed today, which would leave it overdue.
    const losesTime = ({ due, recurrence }: Todo): boolean =>
      !recurrence && isOverdue(guessDue({ ...due, date: today }, me.timeZone), me.timeZone, Date.now());
    actions.do(`Moved ${named(todos)} to today.`, (intents) => [
      ...intents.updateAll(todos.filter(losesTime), { due: { date: today } }),
      ...intents.postpone(
        todos.filter((todo) => !losesTime(todo)),
        today,
      ),
    ]);
  }

  return (
    <section>
      <header className="heading">
        <h1>{view.title}</h1>
        <div className="buttons">
          {view.list && (
            <Suspense>
              <ListButtons list={view.list} />
            </Suspense>
          )}
          {all.length > 1 && (
            <button
              type="button"
              aria-pressed={isSelecting}
              onClick={() => selection.set(isSelecting ? null : new Set())}
            >
              Select
            </button>
          )}
        </div>
      </header>
      {view.defaults && <QuickAdd label="Add a todo" defaults={view.defaults} />}
      {isSelecting && <SelectionBar all={all} />}
      {view.groups.map((group) => {
        const todos = group.todos.filter((todo) => visible.has(todo));
        return (
          todos.length > 0 && (
            <div key={group.title ?? ''}>
              {group.title !== undefined && (
                <header className="group">
                  <h2 className={group.isOverdue ? 'problem' : undefined}>{group.title}</h2>
                  {group.isOverdue && movable(group).length > 0 && (
                    <button type="button" className="quiet" onClick={() => moveToToday(movable(group))}>
                      Move all to today
                    </button>
                  )}
                </header>
              )}
              <TodoRows todos={todos} canReorder={view.isOutline} listId={view.list?.id} />
            </div>
          )
        );
      })}
      {all.length === 0 && <p className="empty">{view.empty}</p>}
      <More
        page={{ hasNextPage: all.length > drawn, endCursor: String(drawn) }}
        fetchMore={() => startTransition(() => setDrawn(drawn + ROWS_AT_A_TIME))}
      />
    </section>
  );
}

function SelectionBar({ all }: { all: readonly Todo[] }): ReactNode {
  const { selection, open } = useTodos();
  const { lists } = useBoard();
  const ids = [...(useStore(selection) ?? [])];
  return (
    <div className="notice selection">
      <span className="grow">{ids.length} selected</span>
      <button
        type="button"
        onClick={() =>
          selection.set(new Set(all.filter((todo) => canWrite(todo, lists)).map(({ id }) => id)))
        }
      >
        All
      </button>
      <button
        type="button"
        className="primary"
        disabled={ids.length === 0}
        onClick={() => open({ kind: 'menu', ids })}
      >
        Change…
      </button>
    </div>
  );
}
