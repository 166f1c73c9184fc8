import type { Due } from '../../../calendar/due.js';
import type { Recurrence } from '../../../calendar/recurrence.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { searchText, tagKey } from '../model/matching.js';
import { dueKey, dueKind, urgency } from '../model/todo-query.js';
import { PRIORITIES, type Priority, type Todo } from '../model/todo.js';
import { JSON_FIELDS, type JsonField } from './todo-columns.js';
import type { TodoRow } from './todo.entity.js';

const BY_URGENCY = PRIORITIES.toReversed();
const CHARACTERS_AT_A_TIME = 50_000;

export function tagKeysText(keys: readonly string[]): string {
  return `\n${keys.join('\n')}\n`;
}

/** Folding long notes for the search is the slow part, so a caller that has no use for it gives `search`. */
export function toRow(todo: Todo, search: string = searchText(todo)): TodoRow {
  const { due, recurrence, tags, assignment } = todo;
  const row: Omit<TodoRow, JsonField> & Partial<Record<JsonField, string | null>> = {
    ownerId: todo.ownerId,
    id: todo.id,
    position: todo.position,
    urgency: urgency(todo.priority),
    dueKind: dueKind(todo),
    dueKey: dueKey(todo),
    due: due && (due.time === null ? due.date : `${due.date} ${due.time} ${due.timeZone}`),
    recurrence: recurrence && JSON.stringify(recurrence),
    listId: todo.listId,
    parentId: todo.parentId,
    completedAt: todo.completedAt,
    source: todo.source,
    version: todo.version,
    createdAt: todo.createdAt,
    updatedAt: todo.updatedAt,
    tags: tags.length > 0 ? JSON.stringify(tags) : null,
    tagKeys: tags.length > 0 ? tagKeysText(tags.map(tagKey)) : null,
    title: todo.title,
    searchText: search,
    notes: todo.notes,
    assignment: assignment ? [assignment.assigneeId, ...assignment.rotation].join(' ') : null,
  };
  for (const field of JSON_FIELDS) row[field] = todo[field] == null ? null : JSON.stringify(todo[field]);
  return row as TodoRow;
}

/** Splits todos, in order, into slices that are each quick to fold for the search. */
export function slicesByText(todos: readonly Todo[]): Todo[][] {
  const slices: Todo[][] = [[]];
  let characters = 0;
  for (const todo of todos) {
    if (characters >= CHARACTERS_AT_A_TIME) {
      slices.push([]);
      characters = 0;
    }
    slices.at(-1)?.push(todo);
    characters += todo.title.length + todo.notes.length;
  }
  return slices;
}

/** Gives the version, and the other columns that differ from those of `before`. */
export function changedColumns(todo: Todo, before: Todo | undefined): Partial<TodoRow> {
  const hasSameText = todo.title === before?.title && todo.notes === before.notes;
  const [row, old] = [toRow(todo, hasSameText ? '' : undefined), before && toRow(before, '')];
  const changed: Record<string, unknown> = { version: row.version };
  for (const name of Object.keys(row) as (keyof TodoRow)[])
    if (row[name] !== old?.[name] && name !== 'ownerId' && name !== 'id') changed[name] = row[name];
  return changed;
}

export function toTodo(row: TodoRow): Todo {
  let todo: Todo = {
    ownerId: row.ownerId,
    id: row.id,
    title: row.title,
    notes: row.notes,
    priority: BY_URGENCY[row.urgency] as Priority,
    due: row.due === null ? null : readDue(row.due, row.dueKey),
    recurrence: row.recurrence === null ? null : (JSON.parse(row.recurrence) as Recurrence),
    tags: row.tags === null ? [] : (JSON.parse(row.tags) as string[]),
    listId: row.listId,
    parentId: row.parentId,
    position: row.position,
    completedAt: row.completedAt,
    source: row.source,
    version: row.version,
    createdAt: row.createdAt,
    updatedAt: row.updatedAt,
  };
  for (const field of JSON_FIELDS) {
    const json = row[field];
    if (json !== null) todo = { ...todo, [field]: JSON.parse(json) as never };
  }
  if (row.assignment === null) return todo;
  const [assigneeId, ...rotation] = row.assignment.split(' ') as [UserId, ...UserId[]];
  return { ...todo, assignment: { assigneeId, rotation } };
}

function readDue(text: string, key: number): Due {
  if (text.length === 10) return { date: text, time: null, timeZone: null, at: null };
  return { date: text.slice(0, 10), time: text.slice(11, 16), timeZone: text.slice(17), at: key };
}
