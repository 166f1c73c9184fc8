import { Injectable } from '@nestjs/common';
import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { parseId } from '../../../platform/random/ids.js';
import type { LimitExceeded, StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { remindersOf } from '../../reminders/index.js';
import { type CalendarObjects, ProvidesCalendarObjects } from '../../todo-files/index.js';
import {
  type Todo,
  TODO_READS,
  type TodoId,
  type TodoReads,
  type TodoTransaction,
} from '../../todos/index.js';
import { DAV_LIMITS } from '../limits.js';
import { alarmsIn } from '../vtodo/alarms.js';
import { textOf } from '../vtodo/document.js';
import { serve } from '../vtodo/serve.js';
import { readVtodo, type Vtodo } from '../vtodo/vtodo.js';
import { byTodo, recordOf, type Records, servedOf } from './member.js';
import { ObjectRecords } from './object-records.js';
import { OBJECT_REPOSITORY, type ObjectRepository } from './object.repository.js';

const UID_TAKEN = 'Another todo has its UID.';

/** Carries the objects that calendar apps have written into the JSON export, and back in from an import. */
@Injectable()
export class ObjectExport implements CalendarObjects {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly records: ObjectRecords,
  ) {}

  @ProvidesCalendarObjects()
  provide(): CalendarObjects {
    return this;
  }

  sizesOf(todos: readonly Todo[]): Stored<Map<TodoId, number>> {
    return this.collect(todos, (own, records) =>
      ok(own.map((todo) => [todo.id, recordOf(todo, records.get(todo.id)).bytes])),
    );
  }

  /** Gives each object as the viewer is served it, which leaves out the alarms of others. */
  textsOf(viewer: Actor, todos: readonly Todo[]): Stored<Map<TodoId, string>> {
    return this.collect(todos, (own, records, owner) =>
      this.objects
        .originals(
          owner,
          own.map(({ id }) => id),
        )
        .map((originals) =>
          own.map((todo) => [todo.id, serve(servedOf(todo, todo.parentId, records, originals), viewer)]),
        ),
    );
  }

  check(
    actor: Actor,
    owner: UserId,
    texts: readonly string[],
    seen: Set<string>,
  ): Stored<(string | undefined)[]> {
    return steps(this, async function* () {
      const [read, pacer] = [[] as Result<string, string>[], new Pacer()];
      for (const text of texts) {
        read.push(parse(text, actor).map(({ sent }) => sent.uid));
        if (pacer.isDue) await pacer.pause();
      }
      const uids = read.flatMap((uid) => uid.unwrapOr([]));
      for (const { ownerId, uid, goneAt } of yield* this.objects.findByUid(...uids))
        if (ownerId === owner && goneAt === null) seen.add(uid);
      const ids = uids.flatMap((uid) => parseId('todo', uid).unwrapOr([]));
      for (const { id } of yield* this.todos.listSummaries(owner, { ids }, uids.length)) seen.add(id);
      const claim = (uid: string): string | undefined => {
        if (seen.has(uid)) return UID_TAKEN;
        seen.add(uid);
        return undefined;
      };
      return ok(read.map((uid) => uid.match(claim, (reason) => reason)));
    });
  }

  save(
    { actor }: TodoTransaction,
    todo: Todo,
    given: string,
  ): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    const parsed = parse(given, actor);
    if (parsed.isErr()) throw new Error(`An object was saved without its check: ${parsed.error}`);
    const { text, sent } = parsed.value;
    const reminders = remindersOf(todo, actor.id);
    const alarms = { [actor.id]: alarmsIn(sent, (minutes) => reminders.includes(minutes)) };
    const waitsFor = todo.parentId ? null : (sent.parentUid ?? null);
    return this.records.keep(
      todo,
      { uid: sent.uid, waitsFor, changedIn: null },
      { text, by: actor.id, alarms },
    );
  }

  /** Calls `read` for each owner's todos, with the records of those and of their parents. */
  private collect<Value>(
    todos: readonly Todo[],
    read: (
      own: Todo[],
      records: Records,
      owner: UserId,
    ) => Result<[TodoId, Value][], never> | Stored<[TodoId, Value][]>,
  ): Stored<Map<TodoId, Value>> {
    return steps(this, async function* () {
      const entries: [TodoId, Value][] = [];
      for (const owner of new Set(todos.map(({ ownerId }) => ownerId))) {
        const own = todos.filter(({ ownerId }) => ownerId === owner);
        const ids = own.flatMap(({ id, parentId }) => (parentId ? [id, parentId] : [id]));
        entries.push(...(yield* await read(own, byTodo(yield* this.objects.find(owner, ids)), owner)));
      }
      return ok(new Map(entries));
    });
  }
}

/** Checks an object from a file as a PUT would. An error is a sentence for a warning. */
function parse(given: string, { timeZone }: Actor): Result<{ text: string; sent: Vtodo }, string> {
  if (Buffer.byteLength(given) > DAV_LIMITS.objectBytes) return err('It is larger than 1 MiB.');
  return textOf(Buffer.from(given))
    .andThen((text) => readVtodo(text, timeZone).map((sent) => ({ text, sent })))
    .mapErr(({ message }) => message);
}
