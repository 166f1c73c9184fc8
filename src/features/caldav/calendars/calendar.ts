import type { UserId } from '../../../platform/identity/actor.js';
import {
  inboxOf,
  locationOf,
  type Permissions,
  type TodoList,
  type TodoListId,
  type TodoLocation,
} from '../../todos/index.js';

/** A calendar is identified by its list's id, and an inbox by its user's id. */
export type CalendarKey = TodoListId | UserId;

/** Holds the XML of each property that clients have set on a calendar, by the property's name. */
export type Properties = Readonly<Record<string, string>>;

/** A calendar is a list or the inbox, as one user sees it. */
export interface Calendar extends TodoLocation {
  readonly key: CalendarKey;
  /** The path is the last segment of the calendar's address. */
  readonly path: string;
  readonly name: string;
  readonly viewer: Permissions;
}

export function inboxFor(viewer: Permissions): Calendar {
  return { ...inboxOf(viewer.id), key: viewer.id, path: 'inbox', name: 'Inbox', viewer };
}

export function calendarFor(viewer: Permissions, list: TodoList, path: string = list.id): Calendar {
  return { ...locationOf(list), key: list.id, path, name: list.name, viewer };
}

export function isIn(calendar: TodoLocation, { ownerId, listId }: TodoLocation): boolean {
  return ownerId === calendar.ownerId && listId === calendar.listId;
}
