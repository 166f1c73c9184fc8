import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { Inject } from '../../../layer/index.js';
import { steps } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import { remindersOf, withReminders } from '../../reminders/index.js';
import {
  ALARM_SETTINGS,
  type AlarmSettings,
  type Todo,
  TODO_READS,
  type TodoChanges,
  TodoCommands,
  type TodoId,
  type TodoReads,
  TodoTransaction,
  type WriteError,
} from '../../todos/index.js';
import { type Calendar, isIn } from '../calendars/calendar.js';
import { alarmsIn, isReminded, type KeptAlarm } from '../vtodo/alarms.js';
import { changesTo } from '../vtodo/differences.js';
import { progressOf } from '../vtodo/progress.js';
import type { Vtodo } from '../vtodo/vtodo.js';
import { UidFinder } from './uid-finder.js';

export interface Written {
  readonly todo: Todo;
  readonly waitsFor: string | null;
  readonly alarms: readonly KeptAlarm[];
  readonly mark: string;
}

/** Holds what one PUT has sent, and the calendar that it was sent to. */
export interface Writing {
  readonly transaction: TodoTransaction;
  readonly calendar: Calendar;
  readonly sent: Vtodo;
}

type Saved = ResultAsync<Todo, WriteError>;

/** Makes a todo what a calendar object says, by the steps that GraphQL's mutations take. */
@Injectable()
export class VtodoWriter {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly commands: TodoCommands,
    private readonly uids: UidFinder,
    @Inject(ALARM_SETTINGS) private readonly alarms: AlarmSettings,
  ) {}

  /** A todo that arrives completed stays so, even with a rule, as it is somebody's history. */
  create(writing: Writing): ResultAsync<Written, WriteError> {
    const { transaction, calendar, sent } = writing;
    const alarms = alarmsIn(sent, () => this.alarms.areReminders);
    const amend = (todo: Todo): Todo => ({
      ...withReminders(todo, transaction.actor.id, minutesOf(alarms)),
      recurrence: sent.recurrence,
      completedAt: sent.status === 'open' ? null : doneAt(writing),
    });
    const input = { ...changesTo(sent, undefined), title: sent.title, listId: calendar.listId };
    return this.underParent(writing, undefined, (parent) =>
      this.commands.create(transaction, { ...input, ...parent }, amend),
    ).map((linked) => ({ ...linked, alarms, mark: '' }));
  }

  update(writing: Writing, before: Todo, lastMark: string | undefined): ResultAsync<Written, WriteError> {
    const { transaction, calendar, sent } = writing;
    const { actor, now } = transaction;
    const { isAdvanced, isBehind, ticked, mark } = progressOf(sent, before, lastMark, {
      now,
      timeZone: actor.timeZone,
    });
    const mayRemind = this.alarms.areReminders && isReminded(before, actor.id) && sent.due !== null;
    const alarms = alarmsIn(sent, (minutes) => mayRemind || remindersOf(before, actor.id).includes(minutes));
    const amend = (todo: Todo): Todo => (mayRemind ? withReminders(todo, actor.id, minutesOf(alarms)) : todo);

    return steps(this, async function* () {
      const current = isAdvanced ? yield* this.commands.complete(transaction, before, {}) : before;
      const input = {
        ...changesTo(sent, current, isBehind ? ['due', 'recurrence'] : []),
        ...(!isIn(calendar, current) && { listId: calendar.listId }),
      };
      const { todo, waitsFor } = yield* this.underParent(writing, current, (parent) =>
        this.commands.update(transaction, current, { ...input, ...parent }, false, amend),
      );
      const settled = yield* mark === ''
        ? this.setStatus(writing, todo)
        : this.tick(writing, todo, new Set(ticked));
      return ok({ todo: settled, waitsFor, alarms, mark });
    });
  }

  /** Gives undefined if the child doesn't fit there, or may not be changed. */
  adopt(
    transaction: TodoTransaction,
    parent: Todo,
    childId: TodoId,
  ): ResultAsync<Todo | undefined, WriteError> {
    return this.todos.find(parent.ownerId, childId).andThen((child) => {
      if (child?.parentId !== null || !transaction.actor.canWrite(child)) return ok(undefined);
      return this.commands
        .update(transaction, child, { parentId: parent.id })
        .orElse((error) => (isAboutParent(error) ? ok(undefined) : err(error)));
    });
  }

  /** A parent that is missing or doesn't fit is no error, as clients send a tree in any order. The todo then waits for it. */
  private underParent(
    { calendar, sent: { parentUid } }: Writing,
    todo: Todo | undefined,
    write: (parent: Pick<TodoChanges, 'parentId'>) => Saved,
  ): ResultAsync<Pick<Written, 'todo' | 'waitsFor'>, WriteError> {
    const { ownerId, viewer } = calendar;
    return steps(this, async function* () {
      const parent =
        parentUid === undefined
          ? undefined
          : (yield* this.uids.visible(calendar, parentUid)).find((each) => each.ownerId === ownerId);
      const old = todo?.parentId ? yield* this.todos.find(todo.ownerId, todo.parentId) : undefined;
      if (parent && (parent.id === old?.id || viewer.canWrite(parent))) {
        const linked = await write({ parentId: parent.id });
        if (linked.isOk() || !isAboutParent(linked.error))
          return linked.map((saved) => ({ todo: saved, waitsFor: null }));
      }
      // A client can't have meant to leave a parent that it was never shown.
      return ok({
        todo: yield* write(old && viewer.canRead(old) ? { parentId: null } : {}),
        waitsFor: parentUid ?? null,
      });
    });
  }

  private setStatus(writing: Writing, todo: Todo): Saved {
    const { transaction, sent } = writing;
    if ((sent.status === 'open') === (todo.completedAt === null)) return okAsync(todo);
    if (sent.status === 'open') return transaction.update(todo, { completedAt: null }, { kind: 'REOPENED' });
    return transaction.update(
      todo,
      { completedAt: doneAt(writing) },
      { kind: 'COMPLETED', occurrence: todo.due?.date },
    );
  }

  /** Completes the repeat for as long as its date is one of these, each once. */
  private tick(writing: Writing, todo: Todo, dates: Set<LocalDate>): Saved {
    if (todo.completedAt !== null || !todo.due || !dates.delete(todo.due.date)) return okAsync(todo);
    return this.commands
      .complete(writing.transaction, todo, { at: doneAt(writing) })
      .andThen((next) => this.tick(writing, next, dates));
  }
}

function minutesOf(alarms: readonly KeptAlarm[]): number[] {
  return alarms.flatMap(({ minutes }) => minutes ?? []);
}

/** Takes the client's time of completion, as it may have been offline since, but never one in the future. */
function doneAt({ sent, transaction: { now } }: Writing): Instant {
  return Math.max(Math.min(sent.completedAt ?? now, now), 0);
}

function isAboutParent(error: WriteError): boolean {
  return error.kind === 'InvalidInput' && error.fields.every(({ path }) => path === 'parentId');
}
