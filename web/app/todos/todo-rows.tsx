import { memo, type ReactNode, useMemo, useRef, useState } from 'react';
import { listOf } from '../lists/members.js';
import type { Todo } from '../offline/changes.js';
import { useStore } from '../ui/store.js';
import { useBoard, useTodos } from './context.js';
import { named } from './intents.js';
import { MoveHandle, type Mover } from './move-handle.js';
import { QuickAdd } from './quick-add.js';
import { type DetailsProps, TodoDetails } from './todo-details.js';

interface Props {
  readonly todos: readonly Todo[];
  /** Where the order is the user's own. */
  readonly canReorder?: boolean;
  /** The list and the parent that are on view, which a row need not name. */
  readonly listId?: string;
  readonly parentId?: string;
}

export function TodoRows({ todos, canReorder = false, listId, parentId }: Props): ReactNode {
  const { actions, selection, workspace } = useTodos();
  const board = useBoard();
  const [selected, drafts] = [useStore(selection), useStore(workspace.drafts)];
  const [drag, setDrag] = useState<{ from: number; to: number }>();
  const latest = useRef(todos);
  latest.current = todos;
  const mover = useMemo<Mover>(
    () => ({
      onHover: setDrag,
      onMove({ from, to }): void {
        const [todo, after] = [latest.current[from], latest.current[to > from ? to : to - 1]];
        if (todo && to !== from && latest.current[to])
          actions.do(`Moved ${named([todo])}.`, (intents) => intents.move(todo, after));
      },
    }),
    [actions],
  );
  const dropAt = (index: number): string | undefined =>
    drag?.to === index && drag.from !== index
      ? drag.from < index
        ? 'drop-after'
        : 'drop-before'
      : undefined;

  return (
    <ul className="todos">
      {todos.map((todo, index) => {
        const [subtasks, list] = [board.subtasks.get(todo.id), listOf(todo, board.lists)];
        return (
          <TodoRow
            key={todo.id}
            todo={todo}
            drop={dropAt(index)}
            mover={canReorder ? mover : undefined}
            listName={list?.id === listId ? undefined : list?.name}
            parentTitle={
              todo.parent?.id === parentId ? undefined : board.todos.get(todo.parent?.id ?? '')?.title
            }
            progress={
              subtasks && `${subtasks.filter(({ completed }) => completed).length}/${subtasks.length}`
            }
            isReadOnly={list?.myRole === 'VIEWER'}
            isSelected={selected?.has(todo.id)}
            hasDraft={todo.id in drafts}
          />
        );
      })}
    </ul>
  );
}

/** All are plain values, so that a row is drawn again only when it has changed. */
interface RowProps extends DetailsProps {
  readonly todo: Todo;
  readonly drop: string | undefined;
  readonly mover: Mover | undefined;
  readonly progress: string | undefined;
  readonly isReadOnly: boolean;
  /** Undefined while no rows are being selected. */
  readonly isSelected: boolean | undefined;
}

const TodoRow = memo(function TodoRow({
  drop,
  mover,
  progress,
  isReadOnly,
  isSelected,
  ...details
}: RowProps): ReactNode {
  const { actions, open, selection } = useTodos();
  const [isOpen, setOpen] = useState(false);
  const { todo } = details;
  const { id, title } = todo;

  function select(): void {
    const ids = new Set(selection.get());
    if (!ids.delete(id)) ids.add(id);
    selection.set(ids);
  }

  return (
    <li className={drop}>
      <div className={todo.completed ? 'todo done' : 'todo'}>
        {isSelected === undefined ? (
          <input
            type="checkbox"
            className="tick"
            data-key="c"
            aria-label={`Done: ${title}`}
            disabled={isReadOnly}
            checked={todo.completed}
            onChange={() => actions.toggle(todo)}
          />
        ) : (
          <input
            type="checkbox"
            className="tick square"
            data-key="c"
            aria-label={`Select ${title}`}
            disabled={isReadOnly}
            checked={isSelected}
            onChange={select}
          />
        )}
        <div className="grow">
          <button
            type="button"
            className="title"
            dir="auto"
            data-key="e"
            onClick={() => open({ kind: 'editor', ids: [id] })}
          >
            {title}
          </button>
          <TodoDetails {...details} />
        </div>
        {(progress !== undefined || !isReadOnly) && (
          <button
            type="button"
            className="icon"
            title="Subtasks"
            data-key="s"
            aria-label={`${progress ?? '+'} subtasks of ${title}`}
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
          >
            {progress ?? '+'}
          </button>
        )}
        {!isReadOnly && (
          <button
            type="button"
            className="icon"
            title="Date, priority, list…"
            data-key="m"
            aria-label={`Change ${title}`}
            onClick={() => open({ kind: 'menu', ids: [id] })}
          >
            •••
          </button>
        )}
        {mover && !isReadOnly && <MoveHandle title={title} {...mover} />}
      </div>
      {isOpen && <Subtasks parent={todo} isReadOnly={isReadOnly} />}
    </li>
  );
});

function Subtasks({ parent: { id, list }, isReadOnly }: { parent: Todo; isReadOnly: boolean }): ReactNode {
  return (
    <div className="subtasks">
      <TodoRows todos={useBoard().subtasks.get(id) ?? []} canReorder listId={list?.id} parentId={id} />
      {!isReadOnly && (
        <QuickAdd label="Add a subtask" defaults={{ parentId: id, listId: list?.id ?? null }} />
      )}
    </div>
  );
}
