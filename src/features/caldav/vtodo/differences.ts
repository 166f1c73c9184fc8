import type { RepeatFrom } from '../../../calendar/recurrence.js';
import { firstOf } from '../../../icalendar/components.js';
import { remainingRule } from '../../../icalendar/field-lines.js';
import { replaceLineBreaks } from '../../../platform/text/text-lines.js';
import type { Todo, TodoChanges } from '../../todos/index.js';
import type { Vtodo } from './vtodo.js';

const PLAIN_FIELDS = ['title', 'notes', 'priority', 'tags', 'due', 'recurrence'] as const;
export type PlainField = (typeof PLAIN_FIELDS)[number];

type Series = Pick<Todo, 'due' | 'recurrence'>;

/** iCalendar can't tell one line break or control character from another. */
function isSameText(a: string, b: string): boolean {
  return a === b || replaceLineBreaks(a, '\n') === replaceLineBreaks(b, '\n');
}

/** Normalises a rule for comparison, because clients sort its parts and write out its defaults. */
export function ruleKey({ due, recurrence }: Series, ignored?: 'COUNT'): string | undefined {
  if (!due || !recurrence) return undefined;
  const parts = [...remainingRule(due, recurrence)].filter(([name]) => name !== ignored);
  return parts
    .map((part) => part.join('='))
    .filter((part) => part !== 'INTERVAL=1' && part !== 'WKST=MO')
    .sort()
    .join(';');
}

/** A client that doesn't know X-STRATA-REPEAT-FROM leaves it out, so its absence changes nothing. */
function repeatFrom({ master, recurrence }: Vtodo, todo: Todo | undefined): RepeatFrom | undefined {
  return (firstOf(master, 'X-STRATA-REPEAT-FROM') ? recurrence : todo?.recurrence)?.from;
}

const AGREES: Record<PlainField, (vtodo: Vtodo, todo: Todo) => boolean> = {
  title: (vtodo, todo) => isSameText(vtodo.title, todo.title),
  notes: (vtodo, todo) => isSameText(vtodo.notes, todo.notes),
  priority: (vtodo, todo) => vtodo.priority === todo.priority,
  tags: (vtodo, todo) => isSameText(vtodo.tags.join('\t'), todo.tags.join('\t')),
  due: ({ due }, todo) => (due?.at ?? due?.date) === (todo.due?.at ?? todo.due?.date),
  recurrence: (vtodo, todo) =>
    ruleKey(vtodo) === ruleKey(todo) && repeatFrom(vtodo, todo) === todo.recurrence?.from,
};

/**
 * Lists the fields in which a calendar object and a todo differ. A PUT changes just these in the todo, and
 * serving it changes just these in the client's text.
 */
export function differences(vtodo: Vtodo, todo: Todo): PlainField[] {
  return PLAIN_FIELDS.filter((field) => !AGREES[field](vtodo, todo));
}

/** Gives the input that makes a todo match what was sent. Without a todo, it has every field. */
export function changesTo(
  vtodo: Vtodo,
  todo: Todo | undefined,
  staying: readonly PlainField[] = [],
): TodoChanges {
  const series = ruleKey(vtodo) === (todo && ruleKey(todo)) ? todo?.recurrence : vtodo.recurrence;
  const values = {
    ...vtodo,
    recurrence: series ? { rule: series.rule, from: repeatFrom(vtodo, todo) } : null,
  };
  const fields = todo ? differences(vtodo, todo) : PLAIN_FIELDS;
  return Object.fromEntries(
    fields.filter((field) => !staying.includes(field)).map((field) => [field, values[field]]),
  );
}
