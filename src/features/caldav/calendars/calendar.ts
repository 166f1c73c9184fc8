import type { UserId } from '../../../platform/core/actor.js';
import { type Home, homeOf, inboxOf, type Reach } from '../../todos/access/reach.js';
import type { TodoList, TodoListId } from '../../todos/lists/todo-list.js';

/** A list's id, or for an inbox its user's. */
export type CalendarKey = TodoListId | UserId;

/** What clients have set on a calendar, as the XML of each property by its name. */
export type Properties = Readonly<Record<string, string>>;

/** A list or the inbox, as one user sees it. */
export interface Calendar extends Home {
  readonly key: CalendarKey;
  /** The last part of its address. */
  readonly path: string;
  readonly name: string;
  readonly viewer: Reach;
}

export function inboxFor(viewer: Reach): Calendar {
  return { ...inboxOf(viewer.id), key: viewer.id, path: 'inbox', name: 'Inbox', viewer };
}

export function calendarFor(viewer: Reach, list: TodoList, path: string = list.id): Calendar {
  return { ...homeOf(list), key: list.id, path, name: list.name, viewer };
}

export function isIn(calendar: Home, { ownerId, listId }: Home): boolean {
  return ownerId === calendar.ownerId && listId === calendar.listId;
}
