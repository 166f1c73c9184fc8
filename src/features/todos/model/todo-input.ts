import { ok, type Result } from 'neverthrow';
import { z } from 'zod';
import { type Due, type DueInput, dueSchema, toDue } from '../../../calendar/due.js';
import {
  intendedDay,
  type RecurrenceInput,
  recurrenceSchema,
  startRecurrence,
} from '../../../calendar/recurrence.js';
import { parseRule } from '../../../calendar/rule.js';
import { withExcluded, withFormerDates } from '../../../calendar/series.js';
import { invalidField, type InvalidInput } from '../../../platform/results/errors.js';
import { type Nullable, uuid, validate } from '../../../platform/text/validation.js';
import { PLAIN_FIELDS, type PlainField, TODO_FIELDS } from './todo-fields.js';
import { scheduleOf, type Todo } from './todo.js';

export type TodoChanges = Nullable<
  Pick<Todo, PlainField> & { due: DueInput; recurrence: RecurrenceInput; listId: string; parentId: string }
>;
export type NewTodo = TodoChanges & { readonly id?: string | null; readonly title: string };

type PlainSchemas = {
  [Name in PlainField]: z.ZodOptional<z.ZodNullable<(typeof TODO_FIELDS)[Name]['schema']>>;
};

const { schema: title } = TODO_FIELDS.title;
const changesSchema = z.object({
  ...(Object.fromEntries(
    PLAIN_FIELDS.map((name) => [name, TODO_FIELDS[name].schema.nullish()]),
  ) as PlainSchemas),
  title: title.optional(),
  due: dueSchema.nullish(),
  recurrence: recurrenceSchema.nullish(),
});
const newTodoSchema = changesSchema.extend({ id: uuid<'todo'>().nullish(), title });

type CheckedChanges = z.output<typeof changesSchema>;

export function checkNewTodo(input: NewTodo): Result<z.output<typeof newTodoSchema>, InvalidInput> {
  return validate(newTodoSchema, input);
}

export function checkChanges(input: TodoChanges): Result<CheckedChanges, InvalidInput> {
  return validate(changesSchema, input);
}

/**
 * Applies all but the list and the parent, which take a look at the store. A field that is left out stays, and null
 * empties it.
 */
export function applyChanges(
  todo: Todo,
  changes: CheckedChanges,
  userZone: string,
): Result<Todo, InvalidInput> {
  const due = changes.due === undefined ? todo.due : changes.due && toDue(changes.due, userZone);
  return recurrenceAfter(todo, changes, due)
    .mapErr((message) => invalidField(due ? 'recurrence.rule' : 'due', message))
    .map((recurrence) => {
      const changed = { ...todo, due, recurrence };
      for (const name of PLAIN_FIELDS)
        if (changes[name] !== undefined) changed[name] = (changes[name] ?? TODO_FIELDS[name].empty) as never;
      return changed;
    });
}

/** A new date moves the whole series. A form that is saved with the same rule and date leaves the series as it is. */
function recurrenceAfter(
  todo: Todo,
  changes: CheckedChanges,
  due: Todo['due'],
): Result<Todo['recurrence'], string> {
  const [old, given] = [scheduleOf(todo), changes.recurrence];
  if (given === null) return ok(null);
  if (!old) return given ? startRecurrence(given.rule, given.from, due) : ok(null);
  const { rule, from, completions, excluded = [] } = old.recurrence;
  const hasSameDate = due?.date === old.due.date;
  const hasSameRule = (given?.rule.text ?? rule) === rule;
  if (hasSameDate && hasSameRule) return ok({ ...old.recurrence, from: given?.from ?? from });
  return (given ? ok(given.rule) : parseRule(rule))
    .andThen((parsed) => startRecurrence(parsed, given?.from ?? from, due))
    .map((started) => {
      const keepsDay = hasSameDate && old.recurrence.occurrence === undefined;
      const kept = hasSameRule ? { completions } : keepsDay && { anchorDay: intendedDay(old) };
      const recurrence = withExcluded({ due: due as Due, recurrence: { ...started, ...kept } }, excluded);
      return withFormerDates(recurrence, old, [(due as Due).date]);
    });
}
