import { Injectable } from '@nestjs/common';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';
import type { PlannedReminder, TimetableRepository } from '../timetable/timetable.repository.js';

@Injectable()
export class MemoryTimetableRepository implements TimetableRepository {
  private readonly timetable: MemoryTable<PlannedReminder>;

  constructor(private readonly store: MemoryStore) {
    this.timetable = store.table({
      keyOf: ({ todoId, recipientId, minutes }) => `${todoId} ${recipientId} ${minutes}`,
      ownerOf: ({ recipientId }) => recipientId,
    });
  }

  firstAt(): Stored<Instant | undefined> {
    return this.store.read(() => this.earliest(1)[0]?.at);
  }

  allDayOf(recipient: UserId): Stored<PlannedReminder[]> {
    return this.store.read(() => this.timetable.ownedBy(recipient).filter(({ date }) => date !== null));
  }

  insert(reminders: readonly PlannedReminder[]): Stored<unknown> {
    return this.store.write(() => reminders.map((reminder) => this.timetable.insert(reminder)));
  }

  move(reminder: PlannedReminder): Stored<unknown> {
    return this.store.write(() => this.timetable.replace(reminder));
  }

  removeOfTodos(ids: readonly TodoId[]): Stored<unknown> {
    const gone = new Set(ids);
    return this.store.write(() =>
      this.timetable.removeAll(this.timetable.all().filter(({ todoId }) => gone.has(todoId))),
    );
  }

  takeDue(until: Instant, limit: number): Stored<PlannedReminder[]> {
    return this.store.write(() => {
      const due = this.earliest(limit).filter(({ at }) => at <= until);
      this.timetable.removeAll(due);
      return due;
    });
  }

  removeAllOf(recipient: UserId): Stored<unknown> {
    return this.store.write(() => this.timetable.removeAll(this.timetable.ownedBy(recipient)));
  }

  private earliest(limit: number): PlannedReminder[] {
    return sliceBy(this.timetable.all(), ({ at, ownerId }) => [at, ownerId], 'ASC', { limit });
  }
}
