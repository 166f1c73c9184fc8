import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Instant } from '../../../platform/core/clock.js';
import { steps } from '../../../platform/core/results.js';
import { remindersOf, withReminders } from '../../reminders/reminder.js';
import type { LocalDate } from '../../todos/dates/wall-clock.js';
import { Operation } from '../../todos/history/operation.js';
import type { TodoChanges } from '../../todos/todo-input.js';
import { TodoWriter, type WriteError } from '../../todos/todo-writer.js';
import type { Todo, TodoId } from '../../todos/todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../../todos/todo.repository.js';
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

/** Where a todo's client wants it, and what it knew of it. */
export interface Writing {
  readonly operation: Operation;
  readonly calendar: Calendar;
  readonly sent: Vtodo;
}

type Saved = ResultAsync<Todo, WriteError>;

/** Makes a todo what a calendar object says, by the steps that GraphQL's mutations take. */
@Injectable()
export class VtodoWriter {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly writer: TodoWriter,
    private readonly uids: UidFinder,
  ) {}

  /** One that arrives completed stays so, even with a rule: it is somebody's history. */
  create(writing: Writing): ResultAsync<Written, WriteError> {
    const { operation, calendar, sent } = writing;
    const alarms = alarmsIn(sent, () => this.todos.keepsFacets === true);
    const amend = (todo: Todo): Todo => ({
      ...withReminders(todo, operation.actor.id, minutesOf(alarms)),
      recurrence: sent.recurrence,
      completedAt: sent.status === 'open' ? null : doneAt(writing),
    });
    const input = { ...changesTo(sent, undefined), title: sent.title, listId: calendar.listId };
    return this.underParent(writing, undefined, (parent) =>
      this.writer.create(operation, { ...input, ...parent }, amend),
    ).map((linked) => ({ ...linked, alarms, mark: '' }));
  }

  update(writing: Writing, before: Todo, lastMark: string | undefined): ResultAsync<Written, WriteError> {
    const { operation, calendar, sent } = writing;
    const { actor, now } = operation;
    const { isAdvanced, isBehind, ticked, mark } = progressOf(sent, before, lastMark, {
      now,
      timeZone: actor.timeZone,
    });
    const mayRemind = this.todos.keepsFacets === true && isReminded(before, actor.id) && sent.due !== null;
    const alarms = alarmsIn(sent, (minutes) => mayRemind || remindersOf(before, actor.id).includes(minutes));
    const amend = (todo: Todo): Todo => (mayRemind ? withReminders(todo, actor.id, minutesOf(alarms)) : todo);

    return steps(this, async function* () {
      const current = isAdvanced ? yield* this.writer.complete(operation, before, {}) : before;
      const input = {
        ...changesTo(sent, current, isBehind ? ['due', 'recurrence'] : []),
        ...(!isIn(calendar, current) && { listId: calendar.listId }),
      };
      const { todo, waitsFor } = yield* this.underParent(writing, current, (parent) =>
        this.writer.update(operation, current, { ...input, ...parent }, false, amend),
      );
      const settled = yield* mark === ''
        ? this.setStatus(writing, todo)
        : this.tick(writing, todo, new Set(ticked));
      return ok({ todo: settled, waitsFor, alarms, mark });
    });
  }

  /** Gives undefined if the child doesn't fit there, or may not be changed. */
  adopt(operation: Operation, parent: Todo, childId: TodoId): ResultAsync<Todo | undefined, WriteError> {
    return this.todos.find(parent.ownerId, childId).andThen((child) => {
      if (child?.parentId !== null || !operation.actor.writes(child)) return ok(undefined);
      return this.writer
        .update(operation, child, { parentId: parent.id })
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
      if (parent && (parent.id === old?.id || viewer.writes(parent))) {
        const linked = await write({ parentId: parent.id });
        if (linked.isOk() || !isAboutParent(linked.error))
          return linked.map((saved) => ({ todo: saved, waitsFor: null }));
      }
      // A client can't have meant to leave a parent that it was never shown.
      return ok({
        todo: yield* write(old && viewer.sees(old) ? { parentId: null } : {}),
        waitsFor: parentUid ?? null,
      });
    });
  }

  private setStatus(writing: Writing, todo: Todo): Saved {
    const { operation, sent } = writing;
    if ((sent.status === 'open') === (todo.completedAt === null)) return okAsync(todo);
    if (sent.status === 'open')
      return operation.save(todo, { ...todo, completedAt: null }, { kind: 'REOPENED' });
    return operation.save(
      todo,
      { ...todo, completedAt: doneAt(writing) },
      { kind: 'COMPLETED', occurrence: todo.due?.date },
    );
  }

  /** Completes the repeat for as long as its date is one of these, each once. */
  private tick(writing: Writing, todo: Todo, dates: Set<LocalDate>): Saved {
    if (todo.completedAt !== null || !todo.due || !dates.delete(todo.due.date)) return okAsync(todo);
    return this.writer
      .complete(writing.operation, todo, { at: doneAt(writing) })
      .andThen((next) => this.tick(writing, next, dates));
  }
}

function minutesOf(alarms: readonly KeptAlarm[]): number[] {
  return alarms.flatMap(({ minutes }) => minutes ?? []);
}

/** A phone may have been offline since. */
function doneAt({ sent, operation: { now } }: Writing): Instant {
  return Math.max(Math.min(sent.completedAt ?? now, now), 0);
}

function isAboutParent(error: WriteError): boolean {
  return error.kind === 'InvalidInput' && error.fields.every(({ path }) => path === 'parentId');
}
