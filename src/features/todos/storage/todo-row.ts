import type { UserId } from '../../../platform/core/actor.js';
import type { Due } from '../dates/due.js';
import type { Recurrence } from '../dates/recurrence.js';
import { searchText, tagKey } from '../matching.js';
import { dueKey, dueKind, urgency } from '../queries/todo-query.js';
import { PRIORITIES, type Facets, type Priority, type Todo } from '../todo.js';
import type { TodoRow } from './todo.entity.js';

const BY_URGENCY = PRIORITIES.toReversed();

export function tagKeysText(keys: readonly string[]): string {
  return `\n${keys.join('\n')}\n`;
}

export function toRow(todo: Todo): TodoRow {
  const { due, recurrence, tags, assignment } = todo;
  return {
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
    searchText: searchText(todo),
    notes: todo.notes,
    facets: todo.facets ? JSON.stringify(todo.facets) : null,
    assignment: assignment ? [assignment.assigneeId, ...assignment.rotation].join(' ') : null,
  };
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
  if (row.facets !== null) todo = { ...todo, facets: JSON.parse(row.facets) as Facets };
  if (row.assignment === null) return todo;
  const [assigneeId, ...rotation] = row.assignment.split(' ') as [UserId, ...UserId[]];
  return { ...todo, assignment: { assigneeId, rotation } };
}

function readDue(text: string, key: number): Due {
  if (text.length === 10) return { date: text, time: null, timeZone: null, at: null };
  return { date: text.slice(0, 10), time: text.slice(11, 16), timeZone: text.slice(17), at: key };
}
