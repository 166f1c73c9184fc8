import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { Inject } from '../../../layer/index.js';
import { chunksOf } from '../../../platform/concurrency/pacer.js';
import { steps, type Stored, together } from '../../../platform/results/results.js';
import { type Clock, CLOCK, type Instant } from '../../../platform/time/clock.js';
import { type Change, OnTodoChange, type Todo } from '../../todos/index.js';
import { OnTimeZoneChanged, type User, USER_REPOSITORY, type UserRepository } from '../../users/index.js';
import { keyOfReminder, MINUTE_MS, remindedFrom, remindersFor, timeOfReminder } from '../reminder.js';
import { ReminderSender } from './reminder-sender.js';
import {
  type PlannedReminder,
  TIMETABLE_REPOSITORY,
  type TimetableRepository,
} from './timetable.repository.js';

/** A due time has no seconds, so a reminder for the current minute is still to come. */
const GRACE_MS = MINUTE_MS;

/** Other requests are served after each slice of this many reminders. */
const MOVES_AT_A_TIME = 200;

function planOf(todo: Todo | undefined): string {
  return remindersFor(todo)
    .map((reminder) => `${todo?.ownerId ?? ''} ${reminder.recipientId} ${keyOfReminder(reminder)}`)
    .join();
}

function changesPlan({ before, after }: Change<Todo>): boolean {
  return Boolean(before?.facets ?? after?.facets) && planOf(before) !== planOf(after);
}

/** Keeps the timetable in step with the todos and with the users' zones. */
@Injectable()
export class ReminderPlanner {
  constructor(
    @Inject(TIMETABLE_REPOSITORY) private readonly timetable: TimetableRepository,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly sender: ReminderSender,
  ) {}

  @OnTodoChange({ when: changesPlan })
  replanTodos(changes: readonly Change<Todo>[]): Stored<unknown> {
    const latest = new Map(changes.map(({ before, after }) => [((after ?? before) as Todo).id, after]));
    return steps(this, async function* () {
      yield* this.timetable.removeOfTodos([...latest.keys()]);
      const all = yield* this.plan([...latest.values()]);
      return await this.add(all.filter((reminder) => this.isToCome(reminder)));
    });
  }

  /** Mends the rows of todos that may have changed unseen. A late reminder that has not been sent yet keeps its row. */
  reconcile(todos: readonly Todo[]): Stored<unknown> {
    return steps(this, async function* () {
      const all = yield* this.plan(todos);
      const late = new Set(all.filter((reminder) => !this.isToCome(reminder)).map(({ todoId }) => todoId));
      const others = todos.map(({ id }) => id).filter((id) => !late.has(id));
      if (others.length > 0) yield* this.timetable.removeOfTodos(others);
      const moved = all.filter(({ todoId }) => late.has(todoId));
      for (const reminder of moved) yield* this.timetable.move(reminder);
      yield* this.sender.expect(moved);
      return await this.add(all.filter((reminder) => this.isToCome(reminder)));
    });
  }

  private plan(todos: readonly (Todo | undefined)[]): Stored<PlannedReminder[]> {
    const wanted = todos.flatMap((todo) =>
      remindersFor(todo).map((reminder) => ({ reminder, ownerId: (todo as Todo).ownerId })),
    );
    if (wanted.length === 0) return okAsync([]);
    return this.users
      .findMany([...new Set(wanted.map(({ reminder }) => reminder.recipientId))])
      .map((recipients) =>
        wanted.flatMap(({ reminder, ownerId }): PlannedReminder[] => {
          const { todoId, recipientId, minutes, due } = reminder;
          const zone = recipients.find(({ id }) => id === recipientId)?.timeZone;
          const date = due.time === null ? due.date : null;
          return zone
            ? [{ todoId, recipientId, minutes, ownerId, date, at: timeOfReminder(reminder, zone) }]
            : [];
        }),
      );
  }

  private isToCome({ at }: PlannedReminder): boolean {
    return at > this.clock.now() - GRACE_MS;
  }

  private add(planned: readonly PlannedReminder[]): Stored<unknown> {
    if (planned.length === 0) return okAsync();
    return this.timetable.insert(planned).andThen(() => this.sender.expect(planned));
  }

  @OnTimeZoneChanged()
  replanForTimeZone({ id, timeZone }: User): Stored<unknown> {
    const starts = new Map<LocalDate, Instant>();
    const inZone = (old: PlannedReminder): PlannedReminder => {
      const date = old.date as LocalDate;
      const start = starts.get(date) ?? remindedFrom({ at: null, date }, timeZone);
      starts.set(date, start);
      return { ...old, at: start - old.minutes * MINUTE_MS };
    };
    return steps(this, async function* () {
      const earliest: PlannedReminder[] = [];
      for (const slice of chunksOf(yield* this.timetable.allDayOf(id), MOVES_AT_A_TIME)) {
        await setImmediate();
        const moved = slice.map(inZone);
        yield* together(moved.map((reminder) => this.timetable.move(reminder)));
        earliest.push(moved.reduce((first, next) => (next.at < first.at ? next : first)));
      }
      return await this.sender.expect(earliest);
    });
  }
}
