import { Injectable } from '@nestjs/common';
import { ok, okAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Background, BackgroundWork } from '../../../platform/background/background.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import { inTurn, steps, type Stored } from '../../../platform/results/results.js';
import { type Clock, CLOCK, DAY_MS, type Instant } from '../../../platform/time/clock.js';
import { type Todo, TODO_READS, TodoAccess, type TodoId, type TodoReads } from '../../todos/index.js';
import { USER_REPOSITORY, type UserRepository } from '../../users/index.js';
import { type Notice, reminderNotice } from '../notifications/notification.js';
import { Notifier } from '../notifications/notifier.js';
import { remindersFor, timeOfReminder } from '../reminder.js';
import {
  type PlannedReminder,
  TIMETABLE_REPOSITORY,
  type TimetableRepository,
} from './timetable.repository.js';

/** A batch is small enough for other requests to be served between two of them. */
const BATCH = 200;

const JOB_NAME = 'send reminders';

/** Turns the reminders that are due into notifications. Each leaves the timetable in the same transaction. */
@Injectable()
export class ReminderSender {
  constructor(
    @Inject(TIMETABLE_REPOSITORY) private readonly timetable: TimetableRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly access: TodoAccess,
    private readonly notifier: Notifier,
    private readonly background: Background,
  ) {}

  /** Schedules a wake-up for these reminders. Call it in the unit of work that adds them to the timetable. */
  expect(reminders: readonly PlannedReminder[]): Stored<unknown> {
    const first = reminders.reduce((earliest, { at }) => Math.min(earliest, at), Infinity);
    return reminders.length > 0 ? this.background.dueAt(JOB_NAME, first) : okAsync();
  }

  /** Sends one batch and returns when the next reminder is due. A server runs it in the background. */
  @BackgroundWork(JOB_NAME)
  sendDue(): Stored<Instant | undefined> {
    return steps(this, async function* () {
      const first = yield* this.timetable.firstAt();
      if (first === undefined || first > this.clock.now()) return ok(first);
      yield* this.unitOfWork.run('reminders', () => this.sendBatch());
      return await this.timetable.firstAt();
    });
  }

  private sendBatch(): Stored<unknown> {
    return steps(this, async function* () {
      const now = this.clock.now();
      const taken = yield* this.timetable.takeDue(now, BATCH);
      const due = sliceBy(taken, (one) => [one.at, one.todoId, one.recipientId, one.minutes], 'ASC', {
        limit: BATCH,
      });
      const todos = yield* this.todosOf(due);
      const recipients = yield* this.users.findMany([...new Set(due.map(({ recipientId }) => recipientId))]);
      const [notices, postponed]: [Notice[], PlannedReminder[]] = [[], []];
      for (const planned of due) {
        const todo = todos.get(planned.todoId);
        const user = recipients.find(({ id }) => id === planned.recipientId);
        // The todo overrules the timetable, as it may have changed while this feature was off.
        const reminder = remindersFor(todo).find(
          ({ recipientId, minutes }) => recipientId === planned.recipientId && minutes === planned.minutes,
        );
        if (!todo || !user || !reminder || !(yield* this.access.permissionsFor(user, [todo])).canRead(todo))
          continue;
        const at = timeOfReminder(reminder, user.timeZone);
        if (at > now)
          postponed.push({ ...planned, at, date: reminder.due.time === null ? reminder.due.date : null });
        else notices.push(reminderNotice(reminder, todo.title, user.timeZone, now - at > DAY_MS));
      }
      yield* this.timetable.insert(postponed);
      return await this.notifier.notify(notices);
    });
  }

  /** Loads the reminders' todos without their long text, with one query per owner. */
  private todosOf(reminders: readonly PlannedReminder[]): Stored<Map<TodoId, Todo>> {
    const todos = new Map<TodoId, Todo>();
    return inTurn(new Set(reminders.map(({ ownerId }) => ownerId)), (owner) => {
      const ids = reminders.filter(({ ownerId }) => ownerId === owner).map(({ todoId }) => todoId);
      return this.todos
        .listSummaries(owner, { ids }, ids.length)
        .map((found) => found.forEach((todo) => todos.set(todo.id, todo)));
    }).map(() => todos);
  }
}
