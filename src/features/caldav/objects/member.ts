import { hash } from 'node:crypto';
import type { Actor } from '../../../platform/identity/actor.js';
import { parseId } from '../../../platform/random/ids.js';
import type { Todo, TodoId, TodoSummary } from '../../todos/index.js';
import type { ObjectRecord } from './object.repository.js';

/** A todo as a member of a calendar. Its href, its UID and its id are three different things. */
export interface Member {
  /** Its long text may be missing. */
  readonly todo: TodoSummary;
  /** The last part of its href. */
  readonly name: string;
  /** Null too if the viewer can't see it. */
  readonly parentId: TodoId | null;
  /** With its quotes. */
  readonly etag: string;
}

export interface FullMember extends Member {
  readonly text: string;
}

/** Where no client has named it. */
export function defaultName(id: TodoId): string {
  return `${id}.ics`;
}

export function idInName(name: string): TodoId | undefined {
  return parseId('todo', name.replace(/\.ics$/, '')).unwrapOr(undefined);
}

/** A PUT that changes anything makes a new version, so this covers all that is served. A restore may repeat a version. */
export function memberOf(
  todo: TodoSummary,
  name: string,
  parentId: TodoId | null,
  { timeZone }: Actor,
): Member {
  const state = [todo.id, todo.version, todo.updatedAt, parentId, timeZone].join();
  return { todo, name, parentId, etag: `"${hash('sha256', state, 'base64url').slice(0, 22)}"` };
}

/**
 * An earlier todo with the same id may have left the record. An import can repeat both the id and the time of
 * creation, so only the owner tells that todo from this one for certain.
 */
export function isRecordOf(todo: Todo, record: ObjectRecord): boolean {
  return record.ownerId === todo.ownerId && record.bornAt === todo.createdAt;
}

/** Gives the record that is stored under the todo's id if it is this todo's, and otherwise an empty one. */
export function recordOf(todo: Todo, stored?: ObjectRecord): ObjectRecord {
  const { id: todoId, ownerId, createdAt: bornAt } = todo;
  return stored && isRecordOf(todo, stored)
    ? stored
    : { todoId, ownerId, bornAt, uid: todoId, waitsFor: null, bytes: 0, goneAt: null };
}
