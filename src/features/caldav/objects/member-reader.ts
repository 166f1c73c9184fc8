import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type Result } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { StoreUnavailable } from '../../../platform/core/errors.js';
import { Pacer } from '../../../platform/core/pacer.js';
import type { Slice } from '../../../platform/core/paging.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import { extrasOf } from '../../todos/queries/todo-extras.js';
import type { TodoKey } from '../../todos/queries/todo-query.js';
import { bytesOf, isWhole, type SkimmedTodo } from '../../todos/queries/todo-weight.js';
import type { TodoId } from '../../todos/todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../../todos/todo.repository.js';
import { type Calendar, isIn } from '../calendars/calendar.js';
import { serve } from '../vtodo/serve.js';
import { defaultName, type FullMember, idInName, type Member, memberOf, recordOf } from './member.js';
import { OBJECT_REPOSITORY, type ObjectRecord, type ObjectRepository } from './object.repository.js';

/** About how much text is held at once. */
const BATCH_BYTES = 2 ** 20;
const ALL = 2 ** 31 - 1;

/** Reads the members of a calendar. Whoever has a `Calendar` may see all that is in it. */
@Injectable()
export class MemberReader {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
  ) {}

  /** In the owner's order. */
  page(calendar: Calendar, { after, limit }: Slice<TodoKey>): Stored<Member[]> {
    const criteria = calendar.listId ? { listId: calendar.listId } : { inList: false };
    return extrasOf(this.todos)
      .skim(calendar.ownerId, { criteria, order: 'POSITION', after }, limit)
      .andThen((todos) => this.membersOf(calendar, todos));
  }

  /** Leaves out a name that no member has. */
  named(calendar: Calendar, names: readonly string[]): Stored<Member[]> {
    return steps(this, async function* () {
      const given = yield* this.objects.findNames(calendar.key, names);
      const ids = [...given.map(({ todoId }) => todoId), ...names.flatMap((name) => idInName(name) ?? [])];
      const todos = (yield* this.skim(calendar, ids)).filter((todo) => isIn(calendar, todo));
      const wanted = new Set(names);
      return ok((yield* this.membersOf(calendar, todos)).filter(({ name }) => wanted.has(name)));
    });
  }

  /** Every name that a client may know these todos by, whether or not they are still there. */
  namesOf({ key }: Calendar, ids: readonly TodoId[]): Stored<string[]> {
    return this.objects.namesOf(key, ids).map((given) => {
      const named = new Set(given.map(({ todoId }) => todoId));
      return [...given.map(({ name }) => name), ...ids.filter((id) => !named.has(id)).map(defaultName)];
    });
  }

  /** With their iCalendar, a few at a time. One that has left the calendar meanwhile is dropped. */
  async *withTexts(
    calendar: Calendar,
    members: readonly Member[],
  ): AsyncGenerator<Result<FullMember[], StoreUnavailable>, void, void> {
    const ids = members.flatMap(({ todo, parentId }) => (parentId ? [todo.id, parentId] : [todo.id]));
    const records = await this.objects.find(ids);
    if (records.isErr()) return yield err(records.error);
    const sizes = new Map(records.value.map(({ todoId, bytes }) => [todoId, bytes]));
    let [batch, bytes] = [[] as Member[], 0];
    for (const member of members) {
      batch.push(member);
      bytes += bytesOf(member.todo) + (sizes.get(member.todo.id) ?? 0);
      if (bytes < BATCH_BYTES && member !== members.at(-1)) continue;
      yield await this.serve(calendar, batch, records.value);
      [batch, bytes] = [[], 0];
    }
  }

  /** The same for one. */
  withText(calendar: Calendar, name: string): Stored<FullMember | undefined> {
    return steps(this, async function* () {
      for await (const batch of this.withTexts(calendar, yield* this.named(calendar, [name])))
        return batch.map(([member]) => member);
      return ok(undefined);
    });
  }

  private serve(
    calendar: Calendar,
    members: readonly Member[],
    records: readonly ObjectRecord[],
  ): Stored<FullMember[]> {
    const { ownerId, viewer } = calendar;
    return steps(this, async function* () {
      const partial = members.filter(({ todo }) => !isWhole(todo)).map(({ todo }) => todo.id);
      const filled = partial.length > 0 ? yield* this.todos.findMany(ownerId, partial) : [];
      const whole = [
        ...members.filter(({ todo }) => isWhole(todo)),
        ...(yield* this.membersOf(
          calendar,
          filled.filter((todo) => isIn(calendar, todo)),
        )),
      ];
      const originals = yield* this.objects.originals(whole.map(({ todo }) => todo.id));
      const uidOf = (id: TodoId): string => records.find(({ todoId }) => todoId === id)?.uid ?? id;
      const [served, pacer] = [[] as FullMember[], new Pacer()];
      for (const member of whole) {
        const { todo, parentId } = member;
        const { uid, waitsFor, bytes } = recordOf(todo, records);
        const parentUid = parentId ? uidOf(parentId) : todo.parentId ? undefined : (waitsFor ?? undefined);
        served.push({
          ...member,
          text: serve(
            { todo, uid, parentUid, original: bytes > 0 ? originals.get(todo.id) : undefined },
            viewer,
          ),
        });
        if (pacer.isDue) await pacer.pause();
      }
      return ok(served);
    });
  }

  private membersOf(calendar: Calendar, todos: readonly SkimmedTodo[]): Stored<Member[]> {
    if (todos.length === 0) return okAsync([]);
    const { key, ownerId, viewer } = calendar;
    return steps(this, async function* () {
      const given = yield* this.objects.namesOf(
        key,
        todos.map(({ id }) => id),
      );
      const names = new Map(
        given.filter(({ isCurrent }) => isCurrent).map(({ todoId, name }) => [todoId, name]),
      );
      const parents =
        ownerId === viewer.id
          ? []
          : yield* this.skim(
              calendar,
              todos.flatMap(({ parentId }) => parentId ?? []),
            );
      const hidden = new Set<TodoId | null>(
        parents.filter((parent) => !viewer.sees(parent)).map(({ id }) => id),
      );
      return ok(
        todos.map((todo) =>
          memberOf(
            todo,
            names.get(todo.id) ?? defaultName(todo.id),
            hidden.has(todo.parentId) ? null : todo.parentId,
            viewer,
          ),
        ),
      );
    });
  }

  private skim({ ownerId }: Calendar, ids: readonly TodoId[]): Stored<SkimmedTodo[]> {
    return ids.length === 0
      ? okAsync([])
      : extrasOf(this.todos).skim(ownerId, { ids: [...new Set(ids)] }, ALL);
  }
}
