import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import { utcMidnight } from '../../../calendar/wall-clock.js';
import type { TodoListId } from './todo-list.js';
import { PRIORITIES, type Priority, type Todo, type TodoId } from './todo.js';

export const TODO_ORDERS = ['POSITION', 'DUE', 'PRIORITY', 'NEWEST'] as const;
export type TodoOrder = (typeof TODO_ORDERS)[number];

export const DueKind = { allDay: 0, timed: 1, none: 2 } as const;
export type DueKind = (typeof DueKind)[keyof typeof DueKind];

/** A range of numbers that includes both its ends. */
export type Range = readonly [number, number];

/** What a repository filters by. All that are given must hold. */
export interface TodoCriteria {
  readonly completed?: boolean;
  readonly listId?: TodoListId;
  readonly priority?: Priority;
  readonly topLevel?: boolean;
  /** One of the todo's tags has this key, as the function `tagKey` gives it. */
  readonly tagKey?: string;
  /** Each of these occurs in the todo's `searchText`. */
  readonly words?: readonly string[];
  /** The todo is of one of these kinds, with its `dueKey` in that kind's range. */
  readonly due?: readonly { readonly kind: DueKind; readonly keys: Range }[];
}

/** A todo's place in an order. NEWEST runs from the highest key down, and the others from the lowest up. */
export type TodoKey = readonly [...number[], TodoId];

export function dueKind({ due }: Todo): DueKind {
  return due ? (due.at === null ? DueKind.allDay : DueKind.timed) : DueKind.none;
}

/** Orders the todos of one kind. How the kinds interleave depends on who is looking, and from where. */
export function dueKey({ due, createdAt }: Todo): number {
  return due ? (due.at ?? utcMidnight(due.date)) : createdAt;
}

/** Gives a priority's rank, from 0 for URGENT. */
export function urgency(priority: Priority): number {
  return PRIORITIES.length - 1 - PRIORITIES.indexOf(priority);
}

/** Sorts into the user's own order. */
export function byPosition(a: Todo, b: Todo): number {
  return a.position - b.position || (a.id < b.id ? -1 : 1);
}

export function keyOf(todo: Todo, order: TodoOrder): TodoKey {
  switch (order) {
    case 'POSITION':
      return [todo.position, todo.id];
    case 'DUE':
      return [dueKind(todo), dueKey(todo), todo.id];
    case 'PRIORITY':
      return [urgency(todo.priority), todo.position, todo.id];
    case 'NEWEST':
      return [todo.createdAt, todo.id];
  }
}

/** Adds the criteria that a released `TodoRepository` need not know of. */
export interface QueryCriteria extends TodoCriteria {
  readonly inList?: boolean;
  readonly assigneeId?: UserId;
}
export type QueryOrder = TodoOrder | 'COMPLETED';

/** Gives a completed todo's place in the COMPLETED order, which runs from the highest key down. */
export function completionKey({ completedAt, id }: Todo): TodoKey {
  return [completedAt ?? 0, id];
}

/** Does in memory what a repository does by an index. The COMPLETED order is by `completionKey`. */
export function inOrder<Row extends Todo>(
  todos: readonly Row[],
  order: QueryOrder,
  slice: Slice<TodoKey>,
): Row[] {
  if (order === 'COMPLETED') return sliceBy(todos, completionKey, 'DESC', slice);
  return sliceBy(todos, (todo) => keyOf(todo, order), order === 'NEWEST' ? 'DESC' : 'ASC', slice);
}
