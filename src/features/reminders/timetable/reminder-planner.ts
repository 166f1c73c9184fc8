import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { Inject } from '../../../layer/index.js';
import { inTurn, steps, type Stored } from '../../../platform/results/results.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { type Change, OnTodoChange, type Todo } from '../../todos/index.js';
import { OnTimeZoneChanged, type User, USER_REPOSITORY, type UserRepository } from '../../users/index.js';
import { keyOfReminder, MINUTE_MS, remindersFor, timeOfReminder } from '../reminder.js';
import { ReminderSender } from './reminder-sender.js';
import {
  type PlannedReminder,
  TIMETABLE_REPOSITORY,
  type TimetableRepository,
} from './timetable.repository.js';

/** A due time has no seconds, so a reminder for the current minute is still to come. */
const GRACE_MS = MINUTE_MS;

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
    const wanted = [...latest.values()].flatMap((todo) =>
      remindersFor(todo).map((reminder) => ({ reminder, ownerId: (todo as Todo).ownerId })),
    );
    return steps(this, async function* () {
      yield* this.timetable.removeOfTodos([...latest.keys()]);
      if (wanted.length === 0) return ok();
      const recipients = yield* this.users.findMany([
        ...new Set(wanted.map(({ reminder }) => reminder.recipientId)),
      ]);
      const planned = wanted
        .flatMap(({ reminder, ownerId }): PlannedReminder[] => {
          const { todoId, recipientId, minutes, due } = reminder;
          const zone = recipients.find(({ id }) => id === recipientId)?.timeZone;
          const date = due.time === null ? due.date : null;
          return zone
            ? [{ todoId, recipientId, minutes, ownerId, date, at: timeOfReminder(reminder, zone) }]
            : [];
        })
        .filter(({ at }) => at > this.clock.now() - GRACE_MS);
      yield* this.timetable.insert(planned);
      return await this.sender.expect(planned);
    });
  }

  @OnTimeZoneChanged()
  replanForTimeZone({ id, timeZone }: User): Stored<unknown> {
    return this.timetable.allDayOf(id).andThen((all) => {
      const moved = all.map((old) => ({
        ...old,
        at: timeOfReminder(
          { due: { at: null, date: old.date as LocalDate }, minutes: old.minutes },
          timeZone,
        ),
      }));
      return inTurn(moved, (reminder) => this.timetable.move(reminder)).andThen(() =>
        this.sender.expect(moved),
      );
    });
  }
}
