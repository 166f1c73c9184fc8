import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import { mapping, type Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';
import type { CalendarKey } from '../calendars/calendar.js';
import type { ObjectName, ObjectRecord, ObjectRepository } from '../objects/object.repository.js';
import type { Original } from '../vtodo/serve.js';
import { NameEntity, type NameRow, ObjectEntity, type ObjectRow } from './caldav.entity.js';

export class SqlObjectRepository implements ObjectRepository {
  private readonly objects: SqlTable<ObjectRow, ObjectRecord>;
  private readonly names: SqlTable<NameRow, ObjectName>;

  constructor(private readonly store: SqlStore) {
    this.objects = new SqlTable(store, ObjectEntity);
    this.names = new SqlTable(store, NameEntity, (row) => ({ ...row, isCurrent: row.isCurrent === 1 }));
  }

  find(ids: readonly TodoId[]): Stored<ObjectRecord[]> {
    return this.objects.select(this.objects.among(Where.all, 'todo_id', ids));
  }

  findByUid(uid: string): Stored<ObjectRecord[]> {
    return this.objects.select(Where.of('uid = ?', uid));
  }

  waitingFor(owner: UserId, uid: string): Stored<ObjectRecord[]> {
    return this.objects.select(Where.owner(owner).and('waits_for = ?', uid));
  }

  gone(until: Instant, { after, limit }: Slice<TodoId>): Stored<ObjectRecord[]> {
    const where = Where.of('gone_at IS NOT NULL AND (bytes > 0 OR gone_at <= ?)', until);
    return this.objects.select(where.andIfGiven('todo_id > ?', after), 'todo_id', limit);
  }

  originals(ids: readonly TodoId[]): Stored<Map<TodoId, Original>> {
    const { sql, parameters } = this.objects.among(Where.of('original IS NOT NULL'), 'todo_id', ids);
    return this.store.select(
      `SELECT todo_id, original FROM caldav_objects WHERE ${sql}`,
      parameters,
      (rows: [TodoId, string][]) => new Map(rows.map(([id, json]) => [id, JSON.parse(json) as Original])),
    );
  }

  save(record: ObjectRecord, original: Original | null): Stored<unknown> {
    return this.objects.upsert({ ...record, original: original && JSON.stringify(original) });
  }

  update({ todoId, ...fields }: ObjectRecord): Stored<unknown> {
    return this.objects.update({ todoId }, fields);
  }

  remove(todoId: TodoId): Stored<unknown> {
    return this.names.delete({ todoId }).andThen(() => this.objects.delete({ todoId }));
  }

  removeAllOf(ownerId: UserId): Stored<unknown> {
    const where = Where.of('todo_id IN (SELECT todo_id FROM caldav_objects WHERE owner_id = ?)', ownerId);
    return this.names.deleteWhere(where).andThen(() => this.objects.delete({ ownerId }));
  }

  findNames(key: CalendarKey, names: readonly string[]): Stored<ObjectName[]> {
    return this.names.select(this.names.among(Where.of('calendar = ?', key), 'name', names));
  }

  /** With the calendar in the query, a database would read all of its names through the primary key. */
  namesOf(key: CalendarKey, ids: readonly TodoId[]): Stored<ObjectName[]> {
    return this.names
      .select(this.names.among(Where.all, 'todo_id', ids))
      .andThen(mapping((all) => all.filter((name) => name.key === key)));
  }

  saveName(name: ObjectName): Stored<unknown> {
    return this.names.upsert({ ...name, isCurrent: Number(name.isCurrent) });
  }
}
