import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type Result, ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import type { Actor } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { StoreUnavailable } from '../../../platform/results/errors.js';
import { mapping, steps, type Stored } from '../../../platform/results/results.js';
import {
  bytesOf,
  isWhole,
  TODO_READS,
  type TodoId,
  type TodoKey,
  type TodoReads,
  type TodoSummary,
} from '../../todos/index.js';
import { type Calendar, isIn } from '../calendars/calendar.js';
import { DAV_LIMITS } from '../limits.js';
import { type Original, serve } from '../vtodo/serve.js';
import {
  byTodo,
  defaultName,
  type FullMember,
  idInName,
  type Member,
  memberOf,
  type Records,
  servedOf,
} from './member.js';
import { OBJECT_REPOSITORY, type ObjectRepository } from './object.repository.js';

const ALL = 2 ** 31 - 1;

/**
 * Reads the members of a calendar. Whoever has a `Calendar` may see all that is in it.
 * Pages go through `andThen`, and not `steps`, for the reason that `mapping` gives.
 */
@Injectable()
export class MemberReader {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
  ) {}

  /** Gives a page of members, in the owner's order. */
  page(calendar: Calendar, { after, limit }: Slice<TodoKey>): Stored<Member[]> {
    const criteria = calendar.listId ? { listId: calendar.listId } : { inList: false };
    return this.todos
      .listSummaries(calendar.ownerId, { criteria, order: 'POSITION', after }, limit)
      .andThen((todos) => this.membersOf(calendar, todos));
  }

  /** Leaves out a name that no member has. */
  named(calendar: Calendar, names: readonly string[]): Stored<Member[]> {
    const wanted = new Set(names);
    const byDefault = names.flatMap((name) => idInName(name) ?? []);
    return this.objects
      .findNames(calendar.key, names)
      .andThen((given) => this.listSummaries(calendar, [...given.map(({ todoId }) => todoId), ...byDefault]))
      .andThen((todos) => this.membersOf(calendar, todos))
      .andThen(mapping((members) => members.filter(({ name }) => wanted.has(name))));
  }

  /** Gives every name that a client may know these todos by, whether or not they are still there. */
  namesOf({ key }: Calendar, ids: readonly TodoId[]): Stored<string[]> {
    return this.objects.namesOf(key, ids).map((given) => {
      const named = new Set(given.map(({ todoId }) => todoId));
      return [...given.map(({ name }) => name), ...ids.filter((id) => !named.has(id)).map(defaultName)];
    });
  }

  /** Adds the iCalendar text to members, about one largest object's worth at a time. It drops one that has left meanwhile. */
  async *withTexts(
    calendar: Calendar,
    members: readonly Member[],
  ): AsyncGenerator<Result<FullMember[], StoreUnavailable>, void, void> {
    const ids = members.flatMap(({ todo, parentId }) => (parentId ? [todo.id, parentId] : [todo.id]));
    const found = await this.objects.find(calendar.ownerId, ids);
    if (found.isErr()) return yield err(found.error);
    const records = byTodo(found.value);
    let [batch, bytes] = [[] as Member[], 0];
    for (const member of members) {
      batch.push(member);
      bytes += bytesOf(member.todo) + (records.get(member.todo.id)?.bytes ?? 0);
      if (bytes < DAV_LIMITS.objectBytes && member !== members.at(-1)) continue;
      yield await this.serve(calendar, batch, records);
      [batch, bytes] = [[], 0];
    }
  }

  /** Gives the member of this name, with its iCalendar text. */
  withText(calendar: Calendar, name: string): Stored<FullMember | undefined> {
    return steps(this, async function* () {
      for await (const batch of this.withTexts(calendar, yield* this.named(calendar, [name])))
        return batch.map(([member]) => member);
      return ok(undefined);
    });
  }

  private serve(calendar: Calendar, members: readonly Member[], records: Records): Stored<FullMember[]> {
    return this.filled(calendar, members).andThen((whole) =>
      this.objects
        .originals(
          calendar.ownerId,
          whole.map(({ todo }) => todo.id),
        )
        .andThen((originals) =>
          ResultAsync.fromSafePromise(serveAll(whole, records, originals, calendar.viewer)),
        ),
    );
  }

  /** Reads the long text of the members that lack it. */
  private filled(calendar: Calendar, members: readonly Member[]): Stored<readonly Member[]> {
    const partial = members.filter(({ todo }) => !isWhole(todo)).map(({ todo }) => todo.id);
    if (partial.length === 0) return okAsync(members);
    return this.todos
      .findMany(calendar.ownerId, partial)
      .andThen((todos) => this.membersOf(calendar, todos))
      .andThen(mapping((filled) => [...members.filter(({ todo }) => isWhole(todo)), ...filled]));
  }

  /** Leaves out a todo that is not in the calendar. */
  private membersOf(calendar: Calendar, found: readonly TodoSummary[]): Stored<Member[]> {
    const todos = found.filter((todo) => isIn(calendar, todo));
    if (todos.length === 0) return okAsync([]);
    const ids = todos.map(({ id }) => id);
    return this.hiddenParents(calendar, todos).andThen((hidden) =>
      this.objects.namesOf(calendar.key, ids).andThen((given) => {
        const names = new Map(
          given.filter(({ isCurrent }) => isCurrent).map(({ todoId, name }) => [todoId, name]),
        );
        return ok(
          todos.map((todo) =>
            memberOf(
              todo,
              names.get(todo.id) ?? defaultName(todo.id),
              hidden.has(todo.parentId) ? null : todo.parentId,
              calendar.viewer,
            ),
          ),
        );
      }),
    );
  }

  private hiddenParents(calendar: Calendar, todos: readonly TodoSummary[]): Stored<Set<TodoId | null>> {
    const { ownerId, viewer } = calendar;
    const ids = ownerId === viewer.id ? [] : todos.flatMap(({ parentId }) => parentId ?? []);
    return this.listSummaries(calendar, ids).andThen(
      mapping((parents) => new Set(parents.filter((parent) => !viewer.canRead(parent)).map(({ id }) => id))),
    );
  }

  private listSummaries({ ownerId }: Calendar, ids: readonly TodoId[]): Stored<TodoSummary[]> {
    return ids.length === 0
      ? okAsync([])
      : this.todos.listSummaries(ownerId, { ids: [...new Set(ids)] }, ALL);
  }
}

async function serveAll(
  members: readonly Member[],
  records: Records,
  originals: ReadonlyMap<TodoId, Original>,
  viewer: Actor,
): Promise<FullMember[]> {
  const [served, pacer] = [[] as FullMember[], new Pacer()];
  for (const member of members) {
    const text = serve(servedOf(member.todo, member.parentId, records, originals), viewer);
    served.push({ ...member, text });
    if (pacer.isDue) await pacer.pause();
  }
  return served;
}
