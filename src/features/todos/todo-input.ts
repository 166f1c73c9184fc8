import { ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { invalidField, type InvalidInput } from '../../platform/core/errors.js';
import { text, trimmedText, uuid, validate, type Nullable } from '../../platform/core/validation.js';
import { dueSchema, toDue, type DueInput } from './dates/due.js';
import { intendedDay, recurrenceSchema, startRecurrence, type RecurrenceInput } from './dates/recurrence.js';
import { parseRule } from './dates/rule.js';
import { distinctTags } from './matching.js';
import { MAX_NOTES, MAX_TAG, MAX_TAGS, MAX_TITLE, PRIORITIES, type Priority, type Todo } from './todo.js';

export type TodoChanges = Nullable<{
  title: string;
  notes: string;
  priority: Priority;
  due: DueInput;
  recurrence: RecurrenceInput;
  tags: readonly string[];
  listId: string;
  parentId: string;
}>;
export type NewTodo = TodoChanges & { readonly id?: string | null; readonly title: string };

const TOO_MANY_TAGS = { error: `A todo has at most ${MAX_TAGS} tags.` };

const title = trimmedText(1, MAX_TITLE);
const changesSchema = z.object({
  title: title.optional(),
  notes: text(0, MAX_NOTES).nullish(),
  priority: z.enum(PRIORITIES).nullish(),
  due: dueSchema.nullish(),
  recurrence: recurrenceSchema.nullish(),
  tags: z
    .array(trimmedText(1, MAX_TAG))
    .transform(distinctTags)
    .refine((tags) => tags.length <= MAX_TAGS, TOO_MANY_TAGS)
    .nullish(),
});
const newTodoSchema = changesSchema.extend({ id: uuid<'todo'>().nullish(), title });

type CheckedChanges = z.output<typeof changesSchema>;

export function checkNewTodo(input: NewTodo): Result<z.output<typeof newTodoSchema>, InvalidInput> {
  return validate(newTodoSchema, input);
}

export function checkChanges(input: TodoChanges): Result<CheckedChanges, InvalidInput> {
  return validate(changesSchema, input);
}

/** Left out, a field stays. Null empties it. */
function changed<Value>(given: Value | null | undefined, stays: Value, empty: Value): Value {
  return given === undefined ? stays : (given ?? empty);
}

/** Applies all but the list and the parent, which take a look at the store. */
export function applyChanges(
  todo: Todo,
  changes: CheckedChanges,
  userZone: string,
): Result<Todo, InvalidInput> {
  const due = changed(changes.due && toDue(changes.due, userZone), todo.due, null);
  return recurrenceAfter(todo, changes, due)
    .mapErr((message) => invalidField(due ? 'recurrence.rule' : 'due', message))
    .map((recurrence) => ({
      ...todo,
      title: changes.title ?? todo.title,
      notes: changed(changes.notes, todo.notes, ''),
      priority: changed(changes.priority, todo.priority, 'NONE'),
      tags: changed(changes.tags, todo.tags, []),
      due,
      recurrence,
    }));
}

/** A form that is saved with the same rule and date must not restart the series. */
function recurrenceAfter(
  todo: Todo,
  changes: CheckedChanges,
  due: Todo['due'],
): Result<Todo['recurrence'], string> {
  const { recurrence: old } = todo;
  const given = changes.recurrence;
  if (given && given.rule.text !== old?.rule) {
    const started = startRecurrence(given.rule, given.from, due);
    if (!old || !due || due.date !== todo.due?.date) return started;
    return started.map((series) => ({ ...series, anchorDay: intendedDay({ due, recurrence: old }) }));
  }
  if (given === null || !old) return ok(null);
  const from = given?.from ?? old.from;
  if (due && due.date === todo.due?.date) return ok({ ...old, from });
  return parseRule(old.rule)
    .andThen((rule) => startRecurrence(rule, from, due))
    .map((moved) => ({ ...moved, completions: old.completions }));
}
