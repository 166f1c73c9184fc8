import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { steps } from '../../../platform/results/results.js';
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
import { isIn } from '../calendars/calendar.js';
import { alarmsIn, isReminded, type KeptAlarm } from '../vtodo/alarms.js';
import { changesTo } from '../vtodo/differences.js';
import { doneAt } from '../vtodo/exceptions.js';
import type { Original } from '../vtodo/serve.js';
import type { Vtodo } from '../vtodo/vtodo.js';
import { AppRules } from './app-rules.js';
import { FIRST_PUT, RepeatWriter, stayingIn, withExclusions } from './repeat-writer.js';
import { Successors } from './successors.js';
import { UidFinder } from './uid-finder.js';
import type { Writing } from './writing.js';

export interface Written {
  readonly todo: Todo;
  readonly waitsFor: string | null;
  readonly alarms: readonly KeptAlarm[];
}

type Saved = ResultAsync<Todo, WriteError>;

/** Makes a todo what a calendar object says, by the steps that GraphQL's mutations take. */
@Injectable()
export class VtodoWriter {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly commands: TodoCommands,
    private readonly uids: UidFinder,
    private readonly repeats: RepeatWriter,
    private readonly successors: Successors,
    private readonly appRules: AppRules,
    @Inject(ALARM_SETTINGS) private readonly alarms: AlarmSettings,
  ) {}

  /** A todo that arrives completed stays so, even with a rule, as it is somebody's history. */
  create(writing: Writing): ResultAsync<Written, WriteError> {
    const { transaction, calendar, sent } = writing;
    const alarms = alarmsIn(sent, () => this.alarms.areReminders);
    const amend = (todo: Todo): Todo => ({
      ...withReminders(todo, transaction.actor.id, minutesOf(alarms)),
      recurrence: sent.recurrence,
      completedAt: sent.status === 'open' ? null : doneAt(sent.completedAt, transaction.now),
    });
    const input = { ...changesTo(sent, undefined), title: sent.title, listId: calendar.listId };
    return steps(this, async function* () {
      const { todo, waitsFor } = yield* this.underParent(writing, undefined, (parent) =>
        this.commands.create(transaction, { ...input, ...parent }, (draft) =>
          withExclusions(amend(draft), sent),
        ),
      );
      const heir = yield* this.successors.afterCreating(writing, todo);
      return ok({ todo: yield* this.repeats.advance(writing, heir, FIRST_PUT), waitsFor, alarms });
    });
  }

  update(writing: Writing, before: Todo, original: Original | undefined): ResultAsync<Written, WriteError> {
    const { transaction, calendar, sent } = writing;
    const { actor } = transaction;
    const mayRemind = this.alarms.areReminders && isReminded(before, actor.id) && sent.due !== null;
    const alarms = alarmsIn(sent, (minutes) => mayRemind || remindersOf(before, actor.id).includes(minutes));
    const amend = (todo: Todo): Todo =>
      withExclusions(mayRemind ? withReminders(todo, actor.id, minutesOf(alarms)) : todo, sent);

    return steps(this, async function* () {
      const reading = yield* this.repeats.read(writing, before, original);
      const current = yield* this.repeats.place(writing, before, reading);
      const input = {
        ...changesTo(sent, current, stayingIn(reading)),
        ...(!isIn(calendar, current) && { listId: calendar.listId }),
      };
      const { todo, waitsFor } = yield* this.underParent(writing, current, (parent) =>
        this.commands.update(transaction, current, { ...input, ...parent }, false, amend),
      );
      const isTick = sent.status === 'completed' && sent.recurrence !== null;
      const isOfOccurrences =
        sent.recurrence !== null &&
        sent.status !== 'cancelled' &&
        (isTick || reading.progress.kind === 'behind' || endsSeries(sent, todo));
      const set = isOfOccurrences ? todo : yield* this.setStatus(writing, todo);
      const advanced = yield* this.repeats.advance(writing, set, reading);
      const settled =
        isTick && advanced !== set ? yield* this.successors.afterTicking(writing, advanced) : advanced;
      return ok({ todo: settled, waitsFor, alarms });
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
    return this.appRules.end(transaction, todo, doneAt(sent.completedAt, transaction.now));
  }
}

/** Says whether an open master has a completed override for the occurrence at which its series has ended. */
function endsSeries({ overrides }: Vtodo, { due }: Todo): boolean {
  return overrides.some(({ isCompleted, date = '' }) => isCompleted && due !== null && date >= due.date);
}

function minutesOf(alarms: readonly KeptAlarm[]): number[] {
  return alarms.flatMap(({ minutes }) => minutes ?? []);
}

function isAboutParent(error: WriteError): boolean {
  return error.kind === 'InvalidInput' && error.fields.every(({ path }) => path === 'parentId');
}
