import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';
import type { PlannedReminder, TimetableRepository } from '../timetable/timetable.repository.js';
import { PlannedReminderEntity } from './reminders.entity.js';

const KEY = 'todo_id, recipient_id, minutes';

export class SqlTimetableRepository implements TimetableRepository {
  private readonly timetable: SqlTable<PlannedReminder>;

  constructor(private readonly store: SqlStore) {
    this.timetable = new SqlTable(store, PlannedReminderEntity);
  }

  firstAt(): Stored<Instant | undefined> {
    return this.store.select(
      'SELECT MIN(at) FROM reminder_timetable',
      [],
      ([row]: [Instant | null][]) => row?.[0] ?? undefined,
    );
  }

  allDayOf(recipient: UserId): Stored<PlannedReminder[]> {
    return this.timetable.select(Where.of('recipient_id = ? AND date IS NOT NULL', recipient));
  }

  insert(reminders: readonly PlannedReminder[]): Stored<unknown> {
    return this.timetable.insert(reminders);
  }

  move({ todoId, recipientId, minutes, at }: PlannedReminder): Stored<unknown> {
    return this.timetable.updateWhere(Where.of(`(${KEY}) = (?, ?, ?)`, todoId, recipientId, minutes), { at });
  }

  removeOfTodos(ids: readonly TodoId[]): Stored<unknown> {
    return this.timetable.deleteWhere(this.timetable.among(Where.all, 'todo_id', ids));
  }

  takeDue(until: Instant, limit: number): Stored<PlannedReminder[]> {
    // Skipping locked rows avoids a deadlock with an edit that waits for a row locked here.
    const lock = this.store.kind === 'postgres' ? 'FOR UPDATE SKIP LOCKED' : '';
    const due = `SELECT ${KEY} FROM reminder_timetable WHERE at <= ? ORDER BY at, owner_id LIMIT CAST(? AS integer) ${lock}`;
    return this.timetable.take(Where.of(`(${KEY}) IN (${due})`, until, limit));
  }

  removeAllOf(recipientId: UserId): Stored<unknown> {
    return this.timetable.delete({ recipientId });
  }
}
