import type { UpdateTodoInput, UserFragment } from '../generated.js';
import type { Todo } from '../offline/changes.js';
import type { List } from '../offline/replica.js';
import type { Board } from '../offline/workspace.js';
import { groupBy } from '../ui/group-by.js';
import { addDays, dayIn, dayOf, describeDate, type Due, isOverdue } from './dates.js';

export interface Group {
  readonly title?: string;
  readonly todos: readonly Todo[];
  readonly isOverdue?: boolean;
}

export interface View {
  readonly title: string;
  readonly empty: string;
  readonly groups: readonly Group[];
  /** Its todos are in the user's own order, with their subtasks inside them. */
  readonly isOutline?: boolean;
  /** What a todo that is added here starts with, so that it shows here. Without it, there is no adding. */
  readonly defaults?: UpdateTodoInput;
  readonly list?: List;
}

function folded(text: string): string {
  return text
    .normalize('NFKD')
    .replace(/[\u0300-\u036f]/g, '')
    .normalize()
    .toLowerCase();
}

/** An open subtask stands by itself wherever its parent is not shown, so all that is counted can be reached. */
function outline(todos: readonly Todo[]): Pick<View, 'groups' | 'isOutline'> {
  const shown = new Set<string | undefined>(todos.map(({ id }) => id));
  return { isOutline: true, groups: [{ todos: todos.filter(({ parent }) => !shown.has(parent?.id)) }] };
}

export function viewOf(
  [name, argument = '']: readonly string[],
  board: Board,
  me: UserFragment,
  now: number,
): View {
  const all = [...board.todos.values()];
  const open = all.filter(({ completed }) => !completed);
  const today = dayIn(me.timeZone, now);
  const dated = (): { todo: Todo; due: Due; day: string }[] =>
    open
      .flatMap((todo) => (todo.due ? { todo, due: todo.due, day: dayOf(todo.due, me.timeZone) } : []))
      .sort(
        (a, b) => a.day.localeCompare(b.day) || (a.due.at ?? 'all day').localeCompare(b.due.at ?? 'all day'),
      );
  const list = board.lists.find(({ id }) => name === 'list' && id === argument);
  if (list) {
    const defaults = list.myRole === 'VIEWER' ? undefined : { listId: list.id };
    return {
      title: list.name,
      empty: 'This list is empty.',
      list,
      defaults,
      ...outline(open.filter((todo) => todo.list?.id === list.id)),
    };
  }
  switch (name) {
    case undefined: {
      const late = groupBy(
        dated().filter(({ day }) => day <= today),
        ({ due }) => isOverdue(due, me.timeZone, now),
      );
      const [overdue = [], rest = []] = [true, false].map((key) => late.get(key)?.map(({ todo }) => todo));
      const groups = [
        { title: 'Overdue', todos: overdue, isOverdue: true },
        { title: overdue.length > 0 ? 'Today' : undefined, todos: rest },
      ];
      return { title: 'Today', empty: 'Nothing is due today.', groups, defaults: { due: { date: today } } };
    }
    case 'upcoming': {
      const days = groupBy(
        dated().filter(({ day }) => day > today),
        ({ day }) => day,
      );
      const groups = [...days].map(([day, rows]) => ({
        title: describeDate(day, today),
        todos: rows.map(({ todo }) => todo),
      }));
      return {
        title: 'Upcoming',
        empty: 'Nothing is planned.',
        groups,
        defaults: { due: { date: addDays(today, 1) } },
      };
    }
    case 'inbox':
      return {
        title: 'Inbox',
        empty: 'Your inbox is empty.',
        defaults: {},
        ...outline(open.filter((todo) => !todo.list)),
      };
    case 'mine':
      return {
        title: 'Assigned to me',
        empty: 'Nothing is assigned to you.',
        groups: [{ todos: open.filter(({ assignee }) => assignee?.id === me.id) }],
      };
    case 'tag': {
      const todos = open.filter(({ tags }) =>
        tags.some((tag) => tag.toLowerCase() === argument.toLowerCase()),
      );
      return {
        title: `#${argument}`,
        empty: 'No open todo has this tag.',
        defaults: { tags: [argument] },
        groups: [{ todos }],
      };
    }
    case 'search': {
      const words = folded(argument).split(/\s+/);
      const matches = (text: string): boolean => words.every((word) => text.includes(word));
      const todos = all.filter(({ title, notes }) => matches(folded(`${title} ${notes}`)));
      return {
        title: 'Search',
        empty: 'Nothing matches.',
        groups: [{ todos: todos.sort((a, b) => Number(a.completed) - Number(b.completed)) }],
      };
    }
    default:
      return { title: 'All todos', empty: 'You have no open todos.', defaults: {}, ...outline(open) };
  }
}
