import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { type Clock, CLOCK } from '../../../platform/core/clock.js';
import { Housekeeping } from '../../../platform/core/housekeeping.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/core/unit-of-work.js';
import { Journal } from '../../todos/history/journal.js';
import type { TodoStep, TodoWatcher } from '../../todos/history/todo-watcher.js';
import { TodoEditor } from '../../todos/todo-editor.js';
import type { Todo, TodoId } from '../../todos/todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../../todos/todo.repository.js';
import { TrashService } from '../../todos/trash/trash.service.js';
import { Departures } from '../../users/departures.js';
import { Quota } from '../../users/quota/quota.js';
import { CALENDAR_REPOSITORY, type CalendarRepository } from '../calendars/calendar.repository.js';
import { isRecordOf } from './member.js';
import { OBJECT_REPOSITORY, type ObjectRepository } from './object.repository.js';

const RECORDS_AT_A_TIME = 200;

/** Keeps the records in step with their todos: into the trash and out of it, to another owner, and away for good. */
@Injectable()
export class ObjectUpkeep implements TodoWatcher {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(CALENDAR_REPOSITORY) calendars: CalendarRepository,
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly trash: TrashService,
    private readonly journal: Journal,
    private readonly quota: Quota,
    editor: TodoEditor,
    departures: Departures,
    housekeeping: Housekeeping,
  ) {
    editor.watch(this);
    departures.register((user) => objects.removeAllOf(user).andThen(() => calendars.removeAllOf(user)));
    housekeeping.register('calendar objects of deleted todos', () => this.sweep());
  }

  /** A todo that appears in its first version is new, and has no record. */
  concerns({ before, after }: TodoStep): boolean {
    return before ? before.ownerId !== after?.ownerId : after?.version !== 1;
  }

  follow(changes: readonly TodoStep[]): Stored<unknown> {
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
