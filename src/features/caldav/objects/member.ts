import { hash } from 'node:crypto';
import type { Actor } from '../../../platform/identity/actor.js';
import { parseId } from '../../../platform/random/ids.js';
import type { Todo, TodoId, TodoSummary } from '../../todos/index.js';
import type { Original, Served } from '../vtodo/serve.js';
import type { ObjectRecord } from './object.repository.js';

/** A todo as a member of a calendar. Its href, its UID and its id are three different things. */
export interface Member {
  /** The todo's long text may be missing. */
  readonly todo: TodoSummary;
  /** Is the last part of the href. */
  readonly name: string;
  /** Is also null if the viewer cannot see the parent. */
  readonly parentId: TodoId | null;
  /** Includes its quotes. */
  readonly etag: string;
}

export interface FullMember extends Member {
  readonly text: string;
}

/** Gives the name of a todo that no client has named. */
export function defaultName(id: TodoId): string {
  return `${id}.ics`;
}

export function idInName(name: string): TodoId | undefined {
  return parseId('todo', name.replace(/\.ics$/, '')).unwrapOr(undefined);
}

/** Every PUT and every undo of one makes a new version, so the ETag covers all that is served. A restore may repeat a version. */
export function memberOf(
  todo: TodoSummary,
  name: string,
  parentId: TodoId | null,
  { timeZone }: Actor,
): Member {
  const state = [todo.id, todo.version, todo.updatedAt, parentId, timeZone].join();
  return { todo, name, parentId, etag: `"${hash('sha256', state, 'base64url').slice(0, 22)}"` };
}

/** Picks the todo's record, or gives an empty one. An earlier todo with the same id may have left a record behind. */
export function recordOf(todo: Todo, stored?: ObjectRecord): ObjectRecord {
  const { id: todoId, ownerId, createdAt: bornAt } = todo;
  return stored?.bornAt === bornAt
    ? stored
    : {
        todoId,
        ownerId,
        bornAt,
        uid: todoId,
        waitsFor: null,
        bytes: 0,
        goneAt: null,
        changedIn: null,
        sideEffect: null,
      };
}

export type Records = ReadonlyMap<TodoId, ObjectRecord>;

export function byTodo(records: readonly ObjectRecord[]): Records {
  return new Map(records.map((record) => [record.todoId, record]));
}

/** Gathers what `serve` needs. `records` are the owner's, and `parentId` is null if the viewer cannot see the parent. */
export function servedOf(
  todo: Todo,
  parentId: TodoId | null,
  records: Records,
  originals: ReadonlyMap<TodoId, Original>,
): Served {
  const { uid, waitsFor, bytes } = recordOf(todo, records.get(todo.id));
  const awaited = todo.parentId ? undefined : (waitsFor ?? undefined);
  const parentUid = parentId ? (records.get(parentId)?.uid ?? parentId) : awaited;
  return { todo, uid, parentUid, original: bytes > 0 ? originals.get(todo.id) : undefined };
}
