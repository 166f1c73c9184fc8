import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../../platform/identity/actor.js';
import { forbidden } from '../../../platform/results/errors.js';
import { ensure, found, steps } from '../../../platform/results/results.js';
import { characterCount } from '../../../platform/text/text.js';
import { formatCount } from '../../../platform/text/validation.js';
import {
  MAX_NOTES,
  type Todo,
  TodoCommands,
  TodoTransaction,
  TodoTransactions,
  Trash,
} from '../../todos/index.js';
import { type Calendar, isIn } from '../calendars/calendar.js';
import { CalendarService } from '../calendars/calendar.service.js';
import { type DavError, unmet } from '../unmet.js';
import { textOf } from '../vtodo/document.js';
import { sealed, traceOf } from '../vtodo/serve.js';
import { readVtodo, type Vtodo } from '../vtodo/vtodo.js';
import { MemberReader } from './member-reader.js';
import { ObjectHistory } from './object-history.js';
import { ObjectRecords } from './object-records.js';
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
  ) {}

  put(
    actor: Actor,
    { path, name }: Address,
    body: Buffer,
    expects: Expectation,
  ): ResultAsync<PutResult, DavError> {
    const work = (
      transaction: TodoTransaction,
      text: string,
      sent: Vtodo,
    ): ResultAsync<PutResult, DavError> =>
      steps(this, async function* () {
        const calendar = yield* this.requireWrite(transaction, path);
        const present = yield* this.members.withText(calendar, name);
        yield* ensure(expects(present?.etag), CHANGED);
        if (present?.text !== text)
          yield* this.write({ transaction, calendar, text, sent }, name, present?.todo);
        const served = yield* this.members.withText(calendar, name);
        return ok({
          isNew: !present,
          etag: served && body.equals(Buffer.from(served.text)) ? served.etag : undefined,
        });
      });
    return steps(this, async function* () {
      const text = yield* textOf(body);
      const sent = yield* readVtodo(text, actor.timeZone);
      yield* ensure(characterCount(sent.notes) <= MAX_NOTES, LONG_NOTES);
      return await this.transactions.run(actor, (transaction) => work(transaction, text, sent));
    });
  }

  /** Moves a todo and its subtasks into the trash. A DELETE that ends a move by PUT has nothing left to do. */
  remove(actor: Actor, address: Address, expects: Expectation): ResultAsync<unknown, DavError> {
    return this.transactions.run(actor, (transaction) =>
      steps(this, async function* () {
        if (yield* this.uids.hasMoved(yield* this.requireWrite(transaction, address.path), address.name))
          return ok(undefined);
        return await this.trash.discard(
          transaction,
          yield* this.todoAt(transaction, address, expects),
          'DELETED',
        );
      }),
    );
  }

  /** Gives whether the destination was free. A todo that was there goes into the trash. */
  move(
    actor: Actor,
    from: Address,
    to: Address,
    expects: Expectation,
    overwrites: boolean,
  ): ResultAsync<boolean, DavError> {
    return this.transactions.run(actor, (transaction) =>
      steps(this, async function* () {
        const todo = yield* this.todoAt(transaction, from, expects);
        const calendar = yield* this.requireWrite(transaction, to.path);
        const [present] = yield* this.members.named(calendar, [to.name]);
        yield* ensure(present?.todo.id !== todo.id, ONTO_ITSELF);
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
        return ok(!present);
      }),
    );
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

  private todoAt(
    transaction: TodoTransaction,
    { path, name }: Address,
    expects: Expectation,
  ): ResultAsync<Todo, DavError> {
    return steps(this, async function* () {
      const [member] = yield* this.members.named(yield* this.requireWrite(transaction, path), [name]);
      const { todo, etag } = yield* found('todo')(member);
      yield* ensure(expects(etag), CHANGED);
      return await transaction.todoToEdit(todo.id);
    });
  }
}
