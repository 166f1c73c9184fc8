import { z } from 'zod';
import { localDate } from '../../../../calendar/due.js';
import { REPEAT_FROM } from '../../../../calendar/recurrence.js';
import { parseLocalTime } from '../../../../calendar/wall-clock.js';
import { parsedText } from '../../../../platform/text/validation.js';
import {
  type FieldName,
  isEmptyField,
  PLAIN_FIELDS,
  type PlainField,
  TODO_FIELDS,
} from '../../../todos/index.js';
import type { ExportedTodo, FileTodo, TodoOutline } from '../../format.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { instant } from './json-fields.js';
import type { JsonRecord } from './json-record.js';

const text = z.string();
const id = z.string().min(1);
const texts = z.array(text);
const reminders = z.array(z.number());
const version = z.int32().min(1);
const due = z.object({
  date: localDate,
  time: parsedText(parseLocalTime, 'Must be a time.').nullish(),
  timeZone: text.nullish(),
});
const recurrence = z.object({
  rule: text,
  from: z.enum(REPEAT_FROM).optional(),
  anchorDay: z.int().min(1).max(31).optional(),
  completions: z.int32().min(0).optional(),
  occurrence: localDate.optional(),
  excluded: z.array(localDate).optional(),
});

/** These are read without their limits, as `Settler` shortens them and keeps the rest in the notes. */
const LENIENT: Partial<Record<PlainField, z.ZodType>> = { title: text, notes: text, tags: texts };

/** Gives the members that stand for each field without a schema. A new such field does not compile until it is here. */
const WRITERS: Record<Exclude<FieldName, PlainField>, (todo: ExportedTodo) => object | null> = {
  listId: ({ listId }) => ({ listId: listId ?? undefined }),
  parentId: ({ parentId }) => ({ parentId: parentId ?? undefined }),
  due: ({ due }) =>
    due && { due: { date: due.date, time: due.time ?? undefined, timeZone: due.timeZone ?? undefined } },
  recurrence({ recurrence }) {
    if (!recurrence) return null;
    const { rule, from, anchorDay, completions, occurrence, excluded } = recurrence;
    return { recurrence: { rule, from, anchorDay, completions, occurrence, excluded } };
  },
  facets: ({ reminders }) => (reminders?.length ? { reminders } : null),
  assignment: ({ assignee, rotation = [] }) => ({
    assignee,
    rotation: rotation.length > 1 ? rotation : undefined,
  }),
  completedAt: ({ completedAt }) =>
    completedAt === null ? null : { completedAt: new Date(completedAt).toISOString() },
  // The order of the todos in the file stands for their positions.
  position: () => null,
};

/** Gives the lowest version of the format that can hold a todo. */
export function versionFor({ reminders, assignee, icalendar, recurrence }: TodoOutline): number {
  if (recurrence?.occurrence !== undefined || recurrence?.excluded?.length) return 3;
  if (assignee !== undefined || icalendar !== undefined) return 3;
  return reminders?.length ? 2 : 1;
}

export function readTodo(record: JsonRecord, listIds: ReadonlySet<string>, fileVersion: number): FileTodo {
  const uid = record.take('id', id);
  const completedAt = record.take('completedAt', instant);
  return {
    line: record.line,
    identity: uid === undefined ? { content: JSON.stringify(record.fields) } : { uid },
    parentRef: record.take('parentId', id),
    ...readPlainFields(record),
    list: listOf(record, listIds),
    due: record.take('due', due),
    recurrence: record.take('recurrence', recurrence),
    reminders: record.take('reminders', reminders),
    completed: completedAt !== undefined,
    completedAt,
    createdAt: record.take('createdAt', instant),
    updatedAt: record.take('updatedAt', instant),
    version: record.take('version', version),
    ...(fileVersion >= 3 && {
      assignee: record.take('assignee', text),
      rotation: record.take('rotation', texts),
      icalendar: record.take('icalendar', text),
    }),
    leftovers: record.leftovers(),
  };
}

function readPlainFields(record: JsonRecord): Pick<FileTodo, PlainField> {
  const fields = Object.fromEntries(
    PLAIN_FIELDS.map((name) => [name, record.take<unknown>(name, LENIENT[name] ?? TODO_FIELDS[name].schema)]),
  ) as Partial<Pick<FileTodo, PlainField>>;
  return { ...fields, title: fields.title ?? '' };
}

function listOf(record: JsonRecord, listIds: ReadonlySet<string>): string | undefined {
  const listId = record.take('listId', id);
  if (listId === undefined || listIds.has(listId)) return listId;
  record.reject('listId', `The file has no list with the id ${excerpt(listId)}`);
  return undefined;
}

/** Empty fields are left out, so that more todos fit under the size limit of an import. */
export function writeTodo(todo: ExportedTodo): string {
  const members: Record<string, unknown> = { id: todo.id, title: todo.title };
  for (const name of PLAIN_FIELDS)
    if (!isEmptyField({ [name]: todo[name] }, name)) members[name] = todo[name];
  for (const write of Object.values(WRITERS)) Object.assign(members, write(todo));
  return JSON.stringify({
    ...members,
    createdAt: new Date(todo.createdAt).toISOString(),
    updatedAt: new Date(todo.updatedAt).toISOString(),
    version: todo.version,
    icalendar: todo.icalendar,
  });
}
