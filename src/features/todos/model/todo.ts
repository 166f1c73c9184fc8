import type { Due } from '../../../calendar/due.js';
import type { Recurrence, Schedule } from '../../../calendar/recurrence.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Id } from '../../../platform/random/ids.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Assignment } from './assignment.js';
import type { TodoListId } from './todo-list.js';

export type TodoId = Id<'todo'>;

export const PRIORITIES = ['NONE', 'LOW', 'MEDIUM', 'HIGH', 'URGENT'] as const;
export type Priority = (typeof PRIORITIES)[number];

export const MAX_TITLE = 1000;
export const MAX_NOTES = 100_000;
export const MAX_TAGS = 50;
export const MAX_TAG = 100;
/** A todo without a parent is at level 1. */
export const MAX_LEVELS = 8;

/**
 * What other features keep on a todo, as small JSON under the name of its field in the API. It goes wherever the todo
 * goes, into the trash too, and undo puts it back.
 */
export type Facets = Readonly<Record<string, unknown>>;

/** A field that is added here must be optional, as stores of earlier releases give todos without it. */
export interface Todo {
  readonly ownerId: UserId;
  readonly id: TodoId;
  readonly title: string;
  readonly notes: string;
  readonly priority: Priority;
  readonly due: Due | null;
  readonly recurrence: Recurrence | null;
  readonly tags: readonly string[];
  readonly listId: TodoListId | null;
  readonly parentId: TodoId | null;
  /** The place in its owner's order, which spans all of their todos. */
  readonly position: number;
  readonly completedAt: Instant | null;
  /** For an imported todo, a hash of what identified it in its file. */
  readonly source: string | null;
  /** It is absent or null for a todo that is assigned to nobody. */
  readonly assignment?: Assignment | null;
  /** It is absent or null for a todo that has none. */
  readonly facets?: Facets | null;
  readonly version: number;
  readonly createdAt: Instant;
  readonly updatedAt: Instant;
}

export type Link = Pick<Todo, 'id' | 'parentId'>;

/** The fields of a todo that have to be set anew when it passes to another owner. */
export type Placement = Required<Pick<Todo, 'id' | 'listId' | 'parentId' | 'position' | 'assignment'>>;

export function placementOf({ id, listId, parentId, position, assignment = null }: Todo): Placement {
  return { id, listId, parentId, position, assignment };
}

/** Gives the todo with a facet set. An undefined value removes the facet. */
export function withFacet(todo: Todo, name: string, value: unknown): Todo {
  if (value === todo.facets?.[name]) return todo;
  const facets = Object.entries({ ...todo.facets, [name]: value }).filter(([, kept]) => kept !== undefined);
  return { ...todo, facets: facets.length > 0 ? Object.fromEntries(facets) : null };
}

export function blankTodo(ownerId: UserId, id: TodoId, now: Instant): Todo {
  return {
    ownerId,
    id,
    title: '',
    notes: '',
    priority: 'NONE',
    due: null,
    recurrence: null,
    tags: [],
    listId: null,
    parentId: null,
    position: 0,
    completedAt: null,
    source: null,
    version: 1,
    createdAt: now,
    updatedAt: now,
  };
}

/** Gives a repeat's date and rule, or undefined for a todo that does not repeat. */
export function scheduleOf({ due, recurrence }: Pick<Todo, 'due' | 'recurrence'>): Schedule | undefined {
  return due && recurrence ? { due, recurrence } : undefined;
}
