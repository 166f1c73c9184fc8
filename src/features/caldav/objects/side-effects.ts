import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Caller } from '../../../platform/identity/authenticator.js';
import type { StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import {
  digestOf,
  type Todo,
  TODO_READS,
  type TodoId,
  type TodoReads,
  type TodoTransaction,
  VisibleTodos,
} from '../../todos/index.js';
import type { Calendar, CalendarKey } from '../calendars/calendar.js';
import type { Vtodo } from '../vtodo/vtodo.js';
import { idInName, memberOf, recordOf } from './member.js';
import { OBJECT_REPOSITORY, type ObjectRecord, type ObjectRepository } from './object.repository.js';

/** One request notes this many todos at most. For any others, the client has to sync before it writes. */
const MAX_NOTED = 1000;
const MAX_ETAGS = 8;

/** Says how a client's own writes of other todos have changed a todo. It is stored as JSON. */
interface SideEffect {
  readonly client: string;
  /** The client may still know the todo by any of these. */
  readonly etags: readonly string[];
  /** Holds the due date and the status that it had before. */
  readonly due: Instant | string | null;
  readonly wasOpen: boolean;
  /** These two tell whether anybody has changed it since. */
  readonly version: number;
  readonly goneAt: Instant | null;
  /** Names the calendar into which it has followed its parent. */
  readonly carriedTo?: CalendarKey;
}

/** A todo that a client's own write has changed, of which that client may not have heard. */
export interface Affected extends Pick<SideEffect, 'etags' | 'due' | 'wasOpen'> {
  /** Is undefined while the todo is in the trash. */
  readonly todo: Todo | undefined;
  /** Is true if it has followed its parent into the calendar that it is in. */
  readonly isCarried: boolean;
}

/** Holds a todo as an operation first met it, and as it left it. */
interface Touched {
  readonly first: Todo;
  readonly last: Todo;
  readonly wasInTrash: boolean;
  readonly isInTrash: boolean;
}

/**
 * Deleting, moving or ticking a parent changes its subtasks. An app sends all of its offline edits before it reads
 * anything, so those of the subtasks carry the ETags from before. This remembers them, for that client alone.
 */
@Injectable()
export class SideEffects {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
  ) {}

  /** Runs a write, which gives the id of the todo that it was about, and notes what it did to any other. */
  around<Value extends { readonly todoId: TodoId | undefined }, Error>(
    transaction: TodoTransaction,
    client: Caller,
    write: () => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable> {
    const touched = new Map<TodoId, Touched>();
    const meet = (before: Todo | undefined, after: Todo | undefined): void => {
      // Long text would only take up memory here.
      const last = { ...((after ?? before) as Todo), notes: '', tags: [] };
      const earlier = touched.get(last.id);
      if (!earlier && touched.size === MAX_NOTED) return;
      const { first, wasInTrash } = earlier ?? {
        first: before ? { ...before, notes: '', tags: [] } : { ...last, version: last.version - 1 },
        wasInTrash: !before,
      };
      touched.set(last.id, { first, last, wasInTrash, isInTrash: !after });
    };
    transaction.watch(({ parents = [], todos = [] }) => {
      for (const { todo } of parents) meet(todo, todo);
      for (const { before, after } of todos) meet(before, after);
    });
    return steps(this, async function* () {
      const value = yield* write();
      for (const [id, each] of touched)
        if (id !== value.todoId) yield* this.note(client, each, transaction.now);
      return ok(value);
    });
  }

  /** Finds the affected todo that has this UID. */
  withUid(client: Caller, { viewer }: Calendar, uid: string): Stored<Affected | undefined> {
    return steps(this, async function* () {
      for (const record of yield* this.objects.findByUid(uid)) {
        if (effectIn(record, client) === undefined) continue;
        const todo = yield* this.todos.find(record.ownerId, record.todoId);
        const found = !todo || viewer.canWrite(todo) ? affected(client, record, todo) : undefined;
        if (found) return ok(found);
      }
      return ok(undefined);
    });
  }

  /** Finds the affected todo that has or had this name in a calendar, unless it is in the trash. */
  withName(client: Caller, { key, viewer }: Calendar, name: string): Stored<Affected | undefined> {
    return steps(this, async function* () {
      const id = (yield* this.objects.findNames(key, [name]))[0]?.todoId ?? idInName(name);
      const [todo] = id ? yield* new VisibleTodos(this.todos, viewer).whole({ ids: [id] }) : [];
      if (!todo) return ok(undefined);
      const [record] = yield* this.objects.find(todo.ownerId, [todo.id]);
      return ok(affected(client, recordOf(todo, record), todo));
    });
  }

  private note(
    client: Caller,
    { first, last, wasInTrash, isInTrash }: Touched,
    now: Instant,
  ): Stored<unknown> {
    return this.objects.find(last.ownerId, [last.id]).andThen(([stored]) => {
      const record = { ...recordOf(last, stored), goneAt: isInTrash ? (stored?.goneAt ?? now) : null };
      const noted = effectIn(record, client);
      const earlier = noted?.version === first.version ? noted : undefined;
      // A parent that the client cannot see is not part of its ETag.
      const parents = wasInTrash ? [] : [...new Set([first.parentId, null])];
      const etags = parents.map((parentId) => memberOf(first, '', parentId, client).etag);
      const effect: SideEffect = {
        ...(earlier ?? { client: keyOf(client), due: dueOf(first), wasOpen: first.completedAt === null }),
        etags: [...(earlier?.etags ?? []), ...etags].slice(0, MAX_ETAGS),
        version: last.version,
        goneAt: record.goneAt,
        ...(calendarOf(first) !== calendarOf(last) && { carriedTo: calendarOf(last) }),
      };
      const changed = { ...record, sideEffect: JSON.stringify(effect) };
      return stored?.bornAt === last.createdAt
        ? this.objects.update(changed)
        : this.objects.save(changed, null);
    });
  }
}

/** Keeps what a client's own write did to a todo's due date and status, unless the client has changed those too. */
export function rebased<Sent extends Vtodo>(sent: Sent, { todo, due, wasOpen }: Affected): Sent {
  if (!todo) return sent;
  const isOpen = todo.completedAt === null;
  return {
    ...sent,
    ...(dueOf(sent) === due && dueOf(todo) !== due && { due: todo.due }),
    ...((sent.status === 'open') === wasOpen &&
      isOpen !== wasOpen && { status: isOpen ? 'open' : 'completed' }),
  };
}

function affected(client: Caller, record: ObjectRecord, todo: Todo | undefined): Affected | undefined {
  const effect = effectIn(record, client);
  if (!effect) return undefined;
  const isCarried = todo !== undefined && effect.carriedTo === calendarOf(todo);
  const isAsLeft = todo
    ? todo.version === effect.version
    : record.goneAt !== null && record.goneAt === effect.goneAt;
  return isAsLeft || isCarried
    ? { ...effect, etags: isAsLeft ? effect.etags : [], todo, isCarried }
    : undefined;
}

function effectIn({ sideEffect }: ObjectRecord, client: Caller): SideEffect | undefined {
  const effect = sideEffect === null ? undefined : (JSON.parse(sideEffect) as SideEffect);
  return effect?.client === keyOf(client) ? effect : undefined;
}

/** A client is known by its API token. */
function keyOf({ tokenHash }: Caller): string {
  return digestOf([tokenHash]);
}

function calendarOf({ listId, ownerId }: Todo): CalendarKey {
  return listId ?? ownerId;
}

function dueOf({ due }: Pick<Todo, 'due'>): SideEffect['due'] {
  return due?.at ?? due?.date ?? null;
}
