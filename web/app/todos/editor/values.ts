import { badField } from '../../apollo/errors.js';
import type { DueInput, Priority, RepeatFrom, UpdateTodoInput } from '../../generated.js';
import type { Todo } from '../../offline/changes.js';

/** A todo as the text of its editor's fields. `moves` says whether a new date is for the occurrence or the series. */
export type Values = Record<
  | 'title'
  | 'notes'
  | 'date'
  | 'time'
  | 'zone'
  | 'rule'
  | 'from'
  | 'moves'
  | 'priority'
  | 'listId'
  | 'parentId'
  | 'tags'
  | 'people'
  | 'reminders',
  string
>;

export const listed = (text: string): string[] =>
  text
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);

export function valuesOf(todo: Todo, userZone: string): Values {
  const { title, notes, priority, due, recurrence, assignee, rotation } = todo;
  return {
    title,
    notes,
    priority,
    date: due?.date ?? '',
    time: due?.time ?? '',
    zone: due?.timeZone ?? userZone,
    rule: recurrence?.rule ?? '',
    from: recurrence?.from ?? 'DUE_DATE',
    moves: 'occurrence',
    listId: todo.list?.id ?? '',
    parentId: todo.parent?.id ?? '',
    tags: todo.tags.join(', '),
    people: [...new Set([assignee?.id, ...rotation.map(({ id }) => id)])].join(),
    reminders: todo.reminders.join(),
  };
}

export function dueOf({ date, time, zone }: Values): DueInput {
  return { date, time: time || null, timeZone: time ? zone : null };
}

/** Says whether the form gives a repeat another date, and leaves its rule alone. A new rule starts a new series. */
export function movesRepeat({ due, recurrence }: Todo, { date, rule }: Values): boolean {
  return rule === recurrence?.rule && date !== '' && date !== due?.date;
}

/** Only what the user has changed, so that what others have changed meanwhile stays. */
export function inputOf(values: Values, changed: Partial<Values>): UpdateTodoInput {
  const { title, notes, date, time, rule, from } = values;
  const has = (...names: (keyof Values)[]): boolean => names.some((name) => name in changed);
  if (title.trim() === '') throw badField('title', 'A todo needs a title.');
  if (date === '' && (time || rule)) throw badField('due.date', 'A time or a repeat needs a date.');
  return {
    ...(has('title') && { title }),
    ...(has('notes') && { notes }),
    ...(has('priority') && { priority: values.priority as Priority }),
    ...(has('date', 'time', 'zone') && {
      due: date ? dueOf(values) : null,
    }),
    ...(has('rule', 'from') && { recurrence: rule ? { rule, from: from as RepeatFrom } : null }),
    ...(has('tags') && { tags: listed(values.tags) }),
    ...(has('listId') && { listId: values.listId || null }),
    ...(has('parentId') && { parentId: values.parentId || null }),
  };
}
