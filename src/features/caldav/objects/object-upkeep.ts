import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { OnHousekeeping } from '../../../platform/background/housekeeping.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type Clock, CLOCK, type Instant } from '../../../platform/time/clock.js';
import {
  type Change,
  Journal,
  OnTodoChange,
  OnTrashPurged,
  type Todo,
  TODO_READS,
  type TodoId,
  type TodoReads,
  TrashService,
} from '../../todos/index.js';
import { OnFeatureReturned, OnUserDeleted, Quota } from '../../users/index.js';
import { CALENDAR_REPOSITORY, type CalendarRepository } from '../calendars/calendar.repository.js';
import type { Original } from '../vtodo/serve.js';
import { byTodo } from './member.js';
import {
  OBJECT_REPOSITORY,
  type ObjectRecord,
  type ObjectRepository,
  type RecordKey,
} from './object.repository.js';

const RECORDS_AT_A_TIME = 200;

/** Of new todos, only an imported one can meet a record, as it may repeat a deleted todo's id and time of creation. */
function comesOrGoes({ before, after, viaTrash = false }: Change<Todo>): boolean {
  return before ? before.ownerId !== after?.ownerId : viaTrash || after?.source !== null;
}

function subjectOf({ before, after }: Change<Todo>): Todo {
  return (before ?? after) as Todo;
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
  follow(changes: readonly Change<Todo>[], by: UserId): Stored<unknown> {
    return steps(this, async function* () {
      for (const owner of new Set(changes.map((change) => subjectOf(change).ownerId))) {
        const own = changes.filter((change) => subjectOf(change).ownerId === owner);
        const ids = own.map((change) => subjectOf(change).id);
        const records = byTodo(yield* this.objects.find(owner, ids));
        const heir = own.find(({ after }) => after && after.ownerId !== owner)?.after?.ownerId;
        // A todo that arrives must not inherit what a deleted todo with its id has left at the new owner.
        for (const left of heir ? yield* this.objects.find(heir, ids) : []) yield* this.remove(left);
        for (const change of own) {
          const { id, createdAt } = subjectOf(change);
          const record = records.get(id);
          if (record?.bornAt === createdAt) yield* this.followOne(change, record, by);
        }
      }
      return ok();
    });
  }

  /** Hands the record of a todo that is restored with a new id to that id. */
  @OnTodoChange({ when: ({ formerId }) => formerId !== undefined })
  followNewId(changes: readonly Change<Todo>[]): Stored<unknown> {
    return steps(this, async function* () {
      for (const change of changes) {
        const { ownerId, id, createdAt } = subjectOf(change);
        const [record] = yield* this.objects.find(ownerId, [change.formerId as TodoId]);
        if (record?.bornAt !== createdAt || record.goneAt === null) continue;
        yield* this.objects.save({ ...record, todoId: id, goneAt: null }, yield* this.originalOf(record));
        yield* this.objects.save({ ...record, bytes: 0 }, null);
      }
      return ok();
    });
  }

  @OnTrashPurged()
  dropOriginals(owner: UserId, until: Instant): Stored<unknown> {
    return this.objects.dropOriginals(owner, until).andThen((bytes) => this.quota.refund(owner, bytes));
  }

  /**
   * Removes a deleted todo's record and names once no sync token can ask for them. It also drops the originals of
   * todos that left the trash while this feature was left out.
   */
  @OnHousekeeping({ name: 'calendar objects of deleted todos' })
  sweep(_limit: number, now: Instant): Stored<number> {
    return steps(this, async function* () {
      let [swept, after] = [0, undefined as RecordKey | undefined];
      do {
        const gone = yield* this.objects.gone(this.journal.expiryAt(now), {
          after,
          limit: RECORDS_AT_A_TIME,
        });
        for (const record of gone) {
          if (!(yield* this.isInTrash(record, now)))
            swept += yield* this.unitOfWork.run(record.ownerId, () => this.sweepOne(record, now));
        }
        after = gone[RECORDS_AT_A_TIME - 1];
        await setImmediate();
      } while (after);
      return ok(swept);
    });
  }

  /** Finds the records of todos that were deleted while this feature was left out. */
  @OnFeatureReturned('caldav')
  catchUp(cursor: string | undefined): Stored<string | undefined> {
    const after = cursor === undefined ? undefined : (JSON.parse(cursor) as RecordKey);
    return steps(this, async function* () {
      const records = yield* this.objects.living({ after, limit: RECORDS_AT_A_TIME });
      for (const owner of new Set(records.map(({ ownerId }) => ownerId))) {
        const ids = records.filter(({ ownerId }) => ownerId === owner).map(({ todoId }) => todoId);
        yield* this.unitOfWork.run(owner, () => this.noteDeleted(owner, ids));
      }
      const last = records[RECORDS_AT_A_TIME - 1];
      return ok(last && JSON.stringify({ ownerId: last.ownerId, todoId: last.todoId }));
    });
  }

  private noteDeleted(owner: UserId, ids: readonly TodoId[]): Stored<unknown> {
    return steps(this, async function* () {
      const todos = yield* this.todos.listSummaries(owner, { ids }, ids.length);
      const births = new Map(todos.map(({ id, createdAt }) => [id, createdAt]));
      for (const record of yield* this.objects.find(owner, ids)) {
        if (record.goneAt !== null || births.get(record.todoId) === record.bornAt) continue;
        const gone = { ...record, goneAt: this.clock.now() };
        yield* (yield* this.isInTrash(gone)) ? this.objects.update(gone) : this.dropOriginal(gone);
      }
      return ok();
    });
  }

  private followOne(
    { before, after, viaTrash }: Change<Todo>,
    record: ObjectRecord,
    by: UserId,
  ): Stored<unknown> {
    const { ownerId } = record;
    if (!after) {
      const gone = { ...record, goneAt: this.clock.now() };
      if (viaTrash) return this.objects.update(gone);
      return this.isInTrash(gone).andThen((isKept) =>
        isKept ? this.objects.update(gone) : this.dropOriginal(gone),
      );
    }
    if (before) return this.handOver(record, after.ownerId, by);
    // A member's import must not show them a deleted todo of the owner's.
    return viaTrash || by === ownerId
      ? this.objects.update({ ...record, goneAt: null })
      : this.remove(record);
  }

  /** A todo that someone takes from its owner leaves a copy in the trash, which needs a record of its own. */
  private handOver(record: ObjectRecord, heir: UserId, by: UserId): Stored<unknown> {
    const { ownerId, bytes } = record;
    const moved = { ...record, ownerId: heir, goneAt: null };
    return steps(this, async function* () {
      yield* this.quota.overdraw(heir, bytes);
      if (by === ownerId || !(yield* this.isInTrash(record)))
        return await this.quota.refund(ownerId, bytes).andThen(() => this.objects.update(moved, ownerId));
      yield* this.objects.save(moved, yield* this.originalOf(record));
      return await this.objects.update({ ...record, goneAt: this.clock.now() });
    });
  }

  private originalOf({ ownerId, todoId }: RecordKey): Stored<Original | null> {
    return this.objects.originals(ownerId, [todoId]).map((originals) => originals.get(todoId) ?? null);
  }

  private sweepOne({ ownerId, todoId }: RecordKey, now: Instant): Stored<number> {
    return steps(this, async function* () {
      const [record] = yield* this.objects.find(ownerId, [todoId]);
      if (record?.goneAt == null || (yield* this.isInTrash(record, now))) return ok(0);
      // The todo may have been restored while this feature was left out.
      if ((yield* this.todos.find(ownerId, todoId))?.createdAt === record.bornAt)
        return await this.objects.update({ ...record, goneAt: null }).map(() => 0);
      yield* record.goneAt <= this.journal.expiryAt(now) ? this.remove(record) : this.dropOriginal(record);
      return ok(1);
    });
  }

  private isInTrash({ ownerId, todoId }: RecordKey, now?: Instant): Stored<boolean> {
    return this.trash.holding(todoId, now).map((all) => all.some((deletion) => deletion.ownerId === ownerId));
  }

  private dropOriginal(record: ObjectRecord): Stored<unknown> {
    return this.quota
      .refund(record.ownerId, record.bytes)
      .andThen(() => this.objects.save({ ...record, bytes: 0 }, null));
  }

  private remove(record: ObjectRecord): Stored<unknown> {
    return this.quota.refund(record.ownerId, record.bytes).andThen(() => this.objects.remove(record));
  }
}
