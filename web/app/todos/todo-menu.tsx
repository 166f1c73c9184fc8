import { Fragment, type ReactNode, useState } from 'react';
import type { Priority } from '../generated.js';
import { listOf, writersOf } from '../lists/members.js';
import type { Intent, Todo } from '../offline/changes.js';
import { Dialog } from '../ui/dialog.js';
import { useBoard, useTodos } from './context.js';
import { addDays, dayIn, describeDate, nextWeekday } from './dates.js';
import { type Intents, named } from './intents.js';
import { couldMoveSeries } from './recurrence.js';
import { PRIORITY_NAMES } from './todo-details.js';

/** The common changes, each one click away, for a row or for all that are selected. */
export function TodoMenu({ todos, onClose }: { todos: readonly Todo[]; onClose: () => void }): ReactNode {
  const { me, actions, selection } = useTodos();
  const { lists } = useBoard();
  const [asked, setAsked] = useState<string>();
  const today = dayIn(me.timeZone);
  const name = named(todos);
  const repeats = todos.filter(({ recurrence, completed }) => recurrence && !completed);
  const ids = new Set<string | undefined>(todos.map(({ id }) => id));
  // A parent takes its subtasks along.
  const tops = todos.filter(({ parent }) => !ids.has(parent?.id));
  const people =
    todos.every(({ list }) => list?.id === todos[0]?.list?.id) && todos[0]
      ? writersOf(listOf(todos[0], lists))
      : [];

  function run(done: string, plan: (intents: Intents) => Intent[]): void {
    actions.do(done, plan);
    selection.set(null);
    onClose();
  }
  const postpone = (date: string): void =>
    run(`Moved ${name} to ${describeDate(date, today)}.`, (intents) => intents.postpone(todos, date));
  const moveSeries = (date: string): void =>
    run(`Moved ${name} to ${describeDate(date, today)}, with the later dates.`, (intents) =>
      intents.reschedule(todos, date),
    );
  const seriesMovedBy = (date: string): Todo[] => todos.filter((todo) => couldMoveSeries(todo, date));
  const reschedule = (date: string): void =>
    seriesMovedBy(date).length > 0 ? setAsked(date) : postpone(date);
  const choice = (label: string, onClick: () => void, isSo?: (todo: Todo) => boolean): ReactNode => (
    <button key={label} type="button" aria-pressed={isSo && todos.every(isSo)} onClick={onClick}>
      {label}
    </button>
  );
  const group = (legend: string, children: ReactNode): ReactNode => (
    <fieldset className="buttons">
      <legend>{legend}</legend>
      {children}
    </fieldset>
  );
  const dates = {
    Today: today,
    Tomorrow: addDays(today, 1),
    Saturday: nextWeekday(today, 6),
    'Next week': nextWeekday(today, 1),
  };

  if (asked !== undefined)
    return (
      <Dialog key="question" title="This time, or every time?" focusOn=".primary" onClose={onClose}>
        <div className="stack">
          <p>
            Move {named(seriesMovedBy(asked))} to {describeDate(asked, today)} just this time, or count the
            later dates from there too?
          </p>
          <div className="buttons">
            <button type="button" className="primary" onClick={() => postpone(asked)}>
              This time
            </button>
            {choice('Every time', () => moveSeries(asked))}
          </div>
        </div>
      </Dialog>
    );

  return (
    <Dialog
      title={todos.length === 1 ? (todos[0]?.title ?? '') : name}
      className="menu"
      focusOn="fieldset button"
      onClose={onClose}
    >
      {group(
        'Date',
        <>
          {Object.entries(dates).map(([label, date]) =>
            choice(
              label,
              () => reschedule(date),
              ({ due }) => due?.date === date,
            ),
          )}
          {choice(
            'No date',
            () =>
              run(`Took the date ${repeats.length > 0 ? 'and the repeat ' : ''}off ${name}.`, (intents) =>
                intents.updateAll(todos, { due: null, recurrence: null }),
              ),
            ({ due }) => !due,
          )}
          {repeats.length > 0 &&
            choice('Skip this time', () =>
              run(`Skipped ${named(repeats)} this time.`, (intents) =>
                repeats.map((todo) => intents.skip(todo)),
              ),
            )}
          <input
            type="date"
            aria-label="Another date"
            min="1970-01-01"
            onChange={({ target }) => target.value && target.validity.valid && reschedule(target.value)}
          />
        </>,
      )}
      {group(
        'Priority',
        (Object.keys(PRIORITY_NAMES) as Priority[]).map((priority) =>
          choice(
            PRIORITY_NAMES[priority],
            () =>
              run(`Changed the priority of ${name}.`, (intents) => intents.updateAll(todos, { priority })),
            (todo) => todo.priority === priority,
          ),
        ),
      )}
      {group(
        'List',
        [{ id: null, name: 'Inbox' }, ...lists.filter(({ myRole }) => myRole !== 'VIEWER')].map((list) => (
          <Fragment key={list.id}>
            {choice(
              list.name,
              () =>
                run(`Moved ${name} to ${list.name}.`, (intents) =>
                  intents.updateAll(tops, { listId: list.id }),
                ),
              (todo) => (todo.list?.id ?? null) === list.id,
            )}
          </Fragment>
        )),
      )}
      {people.length > 0 &&
        group(
          'Assignee',
          [undefined, ...people].map((person) =>
            choice(
              person ? `@${person.alias}` : 'Nobody',
              () =>
                run(`Assigned ${name} to ${person?.alias ?? 'nobody'}.`, (intents) =>
                  todos.map((todo) => intents.assign(todo, person ? [person] : [])),
                ),
              ({ assignee }) => assignee?.id === person?.id,
            ),
          ),
        )}
      <div className="buttons ends">
        {choice('Complete', () =>
          run(`Completed ${name}.`, (intents) =>
            tops.filter(({ completed }) => !completed).map((todo) => intents.toggle(todo)),
          ),
        )}
        <button
          type="button"
          className="quiet danger"
          onClick={() => run(`Deleted ${name}.`, (intents) => tops.map((todo) => intents.remove(todo)))}
        >
          Delete
        </button>
      </div>
    </Dialog>
  );
}
