import { z } from 'zod';
import { localDate } from '../../../../calendar/due.js';
import { REPEAT_FROM } from '../../../../calendar/recurrence.js';
import { parseLocalTime } from '../../../../calendar/wall-clock.js';
import { parsedText } from '../../../../platform/text/validation.js';
import { PRIORITIES } from '../../../todos/index.js';
import type { ExportedTodo, FileTodo } from '../../format.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { instant } from './json-fields.js';
import type { JsonRecord } from './json-record.js';

const text = z.string();
const id = z.string().min(1);
const tags = z.array(text);
const reminders = z.array(z.number());
const priority = z.enum(PRIORITIES);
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
});

export function readTodo(record: JsonRecord, listIds: ReadonlySet<string>): FileTodo {
  const uid = record.take('id', id);
  const completedAt = record.take('completedAt', instant);
  return {
    line: record.line,
    identity: uid === undefined ? { content: JSON.stringify(record.fields) } : { uid },
    parentRef: record.take('parentId', id),
    title: record.take('title', text) ?? '',
    notes: record.take('notes', text),
    priority: record.take('priority', priority),
    tags: record.take('tags', tags),
    list: listOf(record, listIds),
    due: record.take('due', due),
    recurrence: record.take('recurrence', recurrence),
    reminders: record.take('reminders', reminders),
    completed: completedAt !== undefined,
    completedAt,
    createdAt: record.take('createdAt', instant),
    updatedAt: record.take('updatedAt', instant),
    version: record.take('version', version),
    leftovers: record.leftovers(),
  };
}

function listOf(record: JsonRecord, listIds: ReadonlySet<string>): string | undefined {
  const listId = record.take('listId', id);
  if (listId === undefined || listIds.has(listId)) return listId;
  record.reject('listId', `The file has no list with the id ${excerpt(listId)}`);
  return undefined;
}

/** Empty fields are left out, so that more todos fit under the size limit of an import. */
export function writeTodo(todo: ExportedTodo): string {
  const { due, recurrence, completedAt } = todo;
  return JSON.stringify({
    id: todo.id,
    title: todo.title,
    notes: todo.notes === '' ? undefined : todo.notes,
    priority: todo.priority === 'NONE' ? undefined : todo.priority,
    tags: todo.tags.length === 0 ? undefined : todo.tags,
    listId: todo.listId ?? undefined,
    parentId: todo.parentId ?? undefined,
    due: due
      ? { date: due.date, time: due.time ?? undefined, timeZone: due.timeZone ?? undefined }
      : undefined,
    recurrence: recurrence
      ? {
          rule: recurrence.rule,
          from: recurrence.from,
          anchorDay: recurrence.anchorDay,
          completions: recurrence.completions,
        }
      : undefined,
    reminders: todo.reminders?.length ? todo.reminders : undefined,
    completedAt: completedAt === null ? undefined : new Date(completedAt).toISOString(),
    createdAt: new Date(todo.createdAt).toISOString(),
    updatedAt: new Date(todo.updatedAt).toISOString(),
    version: todo.version,
  });
}
