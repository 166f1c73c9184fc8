import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { OnHousekeeping } from '../../../platform/background/housekeeping.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import {
  type Change,
  Journal,
  OnTodoChange,
  type Todo,
  TODO_READS,
  type TodoId,
  type TodoReads,
  TrashService,
} from '../../todos/index.js';
import { OnUserDeleted, Quota } from '../../users/index.js';
import { CALENDAR_REPOSITORY, type CalendarRepository } from '../calendars/calendar.repository.js';
import { isRecordOf } from './member.js';
import { OBJECT_REPOSITORY, type ObjectRepository } from './object.repository.js';

const RECORDS_AT_A_TIME = 200;

/** A todo that appears in its first version is new, and has no record. */
function comesOrGoes({ before, after }: Change<Todo>): boolean {
  return before ? before.ownerId !== after?.ownerId : after?.version !== 1;
}

/** Keeps the records in step with their todos: into the trash and out of it, to another owner, and away for good. */
@Injectable()
export class ObjectUpkeep {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(CALENDAR_REPOSITORY) private readonly calendars: CalendarRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly trash: TrashService,
    private readonly journal: Journal,
    private readonly quota: Quota,
  ) {}

  @OnUserDeleted()
  removeAllOf(user: UserId): Stored<unknown> {
    return this.objects.removeAllOf(user).andThen(() => this.calendars.removeAllOf(user));
  }

  @OnTodoChange({ when: comesOrGoes })
  follow(changes: readonly Change<Todo>[]): Stored<unknown> {
    const last = new Map(changes.map(({ before, after }) => [((after ?? before) as Todo).id, after]));
    const subjects = changes.map(({ before, after }) => (before ?? after) as Todo);
    const first = new Map(subjects.toReversed().map((todo) => [todo.id, todo]));
    return steps(this, async function* () {
      for (const record of yield* this.objects.find([...last.keys()])) {
        if (!isRecordOf(first.get(record.todoId) as Todo, record)) continue;
        const todo = last.get(record.todoId);
        const ownerId = todo?.ownerId ?? record.ownerId;
        if (ownerId !== record.ownerId)
          yield* this.quota
            .refund(record.ownerId, record.bytes)
            .andThen(() => this.quota.overdraw(ownerId, record.bytes));
        yield* this.objects.update({ ...record, ownerId, goneAt: todo ? null : this.clock.now() });
      }
      return ok();
    });
  }

  /** An original goes when its todo has left the trash. The names stay for as long as a sync token may ask for them. */
  @OnHousekeeping({ name: 'calendar objects of deleted todos' })
  sweep(): Stored<number> {
    return steps(this, async function* () {
      let [swept, after] = [0, undefined as TodoId | undefined];
      do {
        const gone = yield* this.objects.gone(this.journal.expiry, { after, limit: RECORDS_AT_A_TIME });
        for (const { ownerId, todoId } of gone) {
          if ((yield* this.trash.holding(todoId)).length === 0)
            swept += yield* this.unitOfWork.run(ownerId, () => this.forget(todoId));
        }
        after = gone[RECORDS_AT_A_TIME - 1]?.todoId;
        await setImmediate();
      } while (after);
      return ok(swept);
    });
  }

  private forget(id: TodoId): Stored<number> {
    return steps(this, async function* () {
      const [record] = yield* this.objects.find([id]);
      if (record?.goneAt == null || (yield* this.trash.holding(id)).length > 0) return ok(0);
      // It may have been restored while this feature was left out.
      if ((yield* this.todos.find(record.ownerId, id))?.createdAt === record.bornAt)
        return await this.objects.update({ ...record, goneAt: null }).map(() => 0);
      yield* this.quota.refund(record.ownerId, record.bytes);
      yield* record.goneAt <= this.journal.expiry
        ? this.objects.remove(id)
        : this.objects.save({ ...record, bytes: 0 }, null);
      return ok(1);
    });
  }
}
