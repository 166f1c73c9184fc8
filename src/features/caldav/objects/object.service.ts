import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Caller } from '../../../platform/identity/authenticator.js';
import { forbidden } from '../../../platform/results/errors.js';
import { ensure, found, steps } from '../../../platform/results/results.js';
import { characterCount } from '../../../platform/text/text.js';
import { formatCount } from '../../../platform/text/validation.js';
import {
  MAX_NOTES,
  type Todo,
  TodoCommands,
  type TodoId,
  TodoTransaction,
  TodoTransactions,
  Trash,
} from '../../todos/index.js';
import { type Calendar, isIn } from '../calendars/calendar.js';
import { CalendarService } from '../calendars/calendar.service.js';
import { type DavError, unmet } from '../unmet.js';
import { withMinutes } from '../vtodo/alarms.js';
import { textOf } from '../vtodo/document.js';
import { sealed, traceOf } from '../vtodo/serve.js';
import { readVtodo, type Vtodo } from '../vtodo/vtodo.js';
import { MemberReader } from './member-reader.js';
import { ObjectHistory } from './object-history.js';
import { ObjectRecords } from './object-records.js';
import { rebased, SideEffects } from './side-effects.js';
import { UidFinder } from './uid-finder.js';
import { VtodoWriter } from './vtodo-writer.js';
import type { Writing } from './writing.js';

export interface Address {
  readonly path: string;
  readonly name: string;
}

/** Is given the ETag of what is at an address, if anything is, and says whether the request may go ahead. */
export type Expectation = (etag: string | undefined) => boolean;

export interface PutResult {
  readonly todoId: TodoId | undefined;
  readonly isNew: boolean;
  /** Is given only if the very bytes that were sent will be served. */
  readonly etag: string | undefined;
}

const CHANGED = unmet('if-match', 'The todo is not as the request expects it to be.');
const ONTO_ITSELF = forbidden('The source and the destination are the same.');
const LONG_NOTES = unmet(
  'max-resource-size',
  `A description has at most ${formatCount(MAX_NOTES)} characters.`,
);

/** Changes the members of calendars. Each call is one operation, which can be undone. */
@Injectable()
export class ObjectService {
  constructor(
    private readonly calendars: CalendarService,
    private readonly members: MemberReader,
    private readonly records: ObjectRecords,
    private readonly history: ObjectHistory,
    private readonly uids: UidFinder,
    private readonly vtodos: VtodoWriter,
    private readonly transactions: TodoTransactions,
    private readonly commands: TodoCommands,
    private readonly trash: Trash,
    private readonly sideEffects: SideEffects,
  ) {}

  put(actor: Caller, address: Address, body: Buffer, expects: Expectation): ResultAsync<PutResult, DavError> {
    return steps(this, async function* () {
      const text = yield* textOf(body);
      const sent = yield* readVtodo(text, actor.timeZone);
      yield* ensure(characterCount(sent.notes) <= MAX_NOTES, LONG_NOTES);
      return await this.run(actor, (transaction) =>
        this.store(transaction, actor, address, { body, text, sent }, expects),
      );
    });
  }

  /** Moves a todo and its subtasks into the trash. A DELETE that ends a move by PUT has nothing left to do. */
  remove(actor: Caller, address: Address, expects: Expectation): ResultAsync<unknown, DavError> {
    return this.run<{ todoId: TodoId | undefined }>(actor, (transaction) =>
      steps(this, async function* () {
        if (yield* this.uids.hasMoved(yield* this.requireWrite(transaction, address.path), address.name))
          return ok({ todoId: undefined });
        return await this.trash.discard(
          transaction,
          yield* this.todoAt(transaction, actor, address, expects),
          'DELETED',
        );
      }),
    );
  }

  /** Gives whether the destination was free. A todo that was there goes into the trash. */
  move(
    actor: Caller,
    from: Address,
    to: Address,
    expects: Expectation,
    overwrites: boolean,
  ): ResultAsync<boolean, DavError> {
    return this.run(actor, (transaction) =>
      steps(this, async function* () {
        const todo = yield* this.todoAt(transaction, actor, from, expects);
        const calendar = yield* this.requireWrite(transaction, to.path);
        yield* ensure(from.path !== to.path || from.name !== to.name, ONTO_ITSELF);
        // A subtask may be at its destination already, having followed its parent.
        const present = (yield* this.members.named(calendar, [to.name])).find(
          (member) => member.todo.id !== todo.id,
        );
        yield* ensure(!present || overwrites, CHANGED);

        const { record } = yield* this.records.of(todo);
        const rivals = (yield* this.uids.visible(calendar, record.uid)).filter(
          (other) => isIn(calendar, other) && ![todo.id, present?.todo.id].includes(other.id),
        );
        yield* ensure(
          rivals.length === 0,
          unmet('no-uid-conflict', 'Another todo in that calendar has its UID.'),
        );
        if (present) {
          const replaced = yield* transaction.todoToEdit(present.todo.id);
          yield* this.trash.discard(transaction, replaced, 'DELETED', undefined, ({ id }) => id !== todo.id);
        }
        const moved = yield* this.commands.update(transaction, yield* transaction.todoToEdit(todo.id), {
          listId: calendar.listId,
        });
        yield* this.records.name(calendar, moved, to.name, true);
        yield* this.records.forgetSideEffect(moved);
        return ok({ todoId: todo.id, wasFree: !present });
      }),
    ).map(({ wasFree }) => wasFree);
  }

  private run<Value extends { readonly todoId: TodoId | undefined }>(
    client: Caller,
    work: (transaction: TodoTransaction) => ResultAsync<Value, DavError>,
  ): ResultAsync<Value, DavError> {
    return this.transactions.run(client, (transaction) =>
      this.sideEffects.around(transaction, client, () => work(transaction)),
    );
  }

  private store(
    transaction: TodoTransaction,
    client: Caller,
    { path, name }: Address,
    { body, text, sent: given }: { readonly body: Buffer; readonly text: string; readonly sent: Vtodo },
    expects: Expectation,
  ): ResultAsync<PutResult, DavError> {
    return steps(this, async function* () {
      const calendar = yield* this.requireWrite(transaction, path);
      const present = yield* this.members.withText(calendar, name);
      const own = yield* this.sideEffects.withUid(client, calendar, given.uid);
      // A subtask that has followed its parent here has not arrived yet, as far as the client knows.
      const arrived = own?.isCarried && own.todo && isIn(calendar, own.todo) ? own.todo : undefined;
      const isNew = !present || (present.todo.id === arrived?.id && !expects(present.etag));
      const isBehind = !expects(isNew ? undefined : present.etag);
      yield* ensure(!isBehind || own?.etags.some(expects) === true, CHANGED);

      const before = present?.todo ?? arrived;
      if (arrived && before?.id === arrived.id) yield* this.records.name(calendar, arrived, name, true);
      if (arrived || present?.text !== text) {
        const hasAlarms = before && given.master.children.length > 0;
        const kept = hasAlarms ? (yield* this.records.of(before)).original?.alarms[client.id] : undefined;
        const read = withMinutes(given, before, client.id, kept);
        const sent = own && isBehind ? rebased(read, own) : read;
        yield* this.write({ transaction, calendar, text, sent }, name, before);
      }
      const served = yield* this.members.withText(calendar, name);
      return ok({
        todoId: served?.todo.id,
        isNew,
        etag: served && body.equals(Buffer.from(served.text)) ? served.etag : undefined,
      });
    });
  }

  private write(writing: Writing, name: string, present: Todo | undefined): ResultAsync<unknown, DavError> {
    const { transaction, calendar, text, sent } = writing;
    const by = transaction.actor.id;
    return steps(this, async function* () {
      const before = present ?? (yield* this.uids.claim(transaction, calendar, name, sent.uid));
      const known = before && (yield* this.records.of(before));
      yield* ensure(
        (known?.record.uid ?? sent.uid) === sent.uid,
        unmet('no-uid-conflict', 'The todo at that address has another UID.', name),
      );
      const { todo, waitsFor, alarms } = yield* before
        ? this.vtodos.update(writing, before, known?.original)
        : this.vtodos.create(writing);
      const { uid, parentUid } = sent;
      const original = {
        text,
        by,
        alarms: { ...known?.original?.alarms, [by]: alarms },
        ...traceOf(before, todo),
      };
      const changedIn = yield* this.history.record(
        writing,
        todo,
        alarms,
        known && { ...known, todo: before },
      );
      yield* this.records.keep(
        todo,
        { uid, waitsFor, changedIn },
        sealed({ todo, uid, parentUid, original }, calendar.viewer),
      );
      if (!present) yield* this.records.name(calendar, todo, name, before !== undefined);
      for (const child of yield* this.records.waitingFor(todo, sent.uid))
        if (yield* this.vtodos.adopt(transaction, todo, child.todoId)) yield* this.records.markLinked(child);
      return ok();
    });
  }

  private requireWrite({ actor }: TodoTransaction, path: string): ResultAsync<Calendar, DavError> {
    return this.calendars.get(actor, path).andThrough((calendar) => actor.requireWrite(calendar));
  }

  /** A subtask that this client has moved with its parent is still found at its old address. */
  private todoAt(
    transaction: TodoTransaction,
    client: Caller,
    { path, name }: Address,
    expects: Expectation,
  ): ResultAsync<Todo, DavError> {
    return steps(this, async function* () {
      const calendar = yield* this.requireWrite(transaction, path);
      const [member] = yield* this.members.named(calendar, [name]);
      if (member && expects(member.etag)) return await transaction.todoToEdit(member.todo.id);
      const own = yield* this.sideEffects.withName(client, calendar, name);
      const hasLeft = own?.isCarried && own.todo && !isIn(calendar, own.todo);
      const { id } = yield* found('todo')(member?.todo ?? (hasLeft ? own.todo : undefined));
      yield* ensure(own?.etags.some(expects) === true, CHANGED);
      return await transaction.todoToEdit(id);
    });
  }
}
