import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import { mapping, type Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';
import type { CalendarKey } from '../calendars/calendar.js';
import type { ObjectName, ObjectRecord, ObjectRepository, RecordKey } from '../objects/object.repository.js';
import type { Original } from '../vtodo/serve.js';
import { NameEntity, type NameRow, ObjectEntity, type ObjectRow } from './caldav.entity.js';

export class SqlObjectRepository implements ObjectRepository {
  private readonly objects: SqlTable<ObjectRow, ObjectRecord>;
  private readonly names: SqlTable<NameRow, ObjectName>;

  constructor(private readonly store: SqlStore) {
    this.objects = new SqlTable(store, ObjectEntity);
    this.names = new SqlTable(store, NameEntity, (row) => ({ ...row, isCurrent: row.isCurrent === 1 }));
  }

  /** With the owner in the query, a database might read all of their records through the index on the owner. */
  find(owner: UserId, ids: readonly TodoId[]): Stored<ObjectRecord[]> {
    return this.objects
      .select(this.objects.among(Where.all, 'todo_id', ids))
      .andThen(mapping((all) => all.filter(({ ownerId }) => ownerId === owner)));
  }

  findByUid(...uids: string[]): Stored<ObjectRecord[]> {
    return this.objects.select(this.objects.among(Where.all, 'uid', uids));
  }

  waitingFor(owner: UserId, uid: string): Stored<ObjectRecord[]> {
    return this.objects.select(Where.owner(owner).and('waits_for = ?', uid));
  }

  gone(until: Instant, slice: Slice<RecordKey>): Stored<ObjectRecord[]> {
    return this.slice(Where.of('gone_at IS NOT NULL AND (bytes > 0 OR gone_at <= ?)', until), slice);
  }

  living(slice: Slice<RecordKey>): Stored<ObjectRecord[]> {
    return this.slice(Where.of('gone_at IS NULL'), slice);
  }

  private slice(where: Where, { after, limit }: Slice<RecordKey>): Stored<ObjectRecord[]> {
    const rest = after ? where.and('(todo_id, owner_id) > (?, ?)', after.todoId, after.ownerId) : where;
    return this.objects.select(rest, 'todo_id, owner_id', limit);
  }

  originals(owner: UserId, ids: readonly TodoId[]): Stored<Map<TodoId, Original>> {
    const { sql, parameters } = this.objects.among(Where.of('original IS NOT NULL'), 'todo_id', ids);
    return this.store.select(
      `SELECT owner_id, todo_id, original FROM caldav_objects WHERE ${sql}`,
      parameters,
      (rows: [UserId, TodoId, string][]) =>
        new Map(
          rows
            .filter(([ownerId]) => ownerId === owner)
            .map(([, id, json]) => [id, JSON.parse(json) as Original]),
        ),
    );
  }

  save(record: ObjectRecord, original: Original | null): Stored<unknown> {
    return this.objects.upsert({ ...record, original: original && JSON.stringify(original) });
  }

  update({ todoId, ...fields }: ObjectRecord, from = fields.ownerId): Stored<unknown> {
    return this.objects.updateWhere(Where.owner(from).and('todo_id = ?', todoId), fields);
  }

  dropOriginals(owner: UserId, until: Instant): Stored<number> {
    const where = Where.owner(owner).and('gone_at <= ? AND bytes > 0', until);
    return this.objects
      .select(where)
      .andThrough(() => this.objects.updateWhere(where, { bytes: 0, original: null }))
      .map((records) => records.reduce((sum, { bytes }) => sum + bytes, 0));
  }

  remove({ ownerId, todoId }: RecordKey): Stored<unknown> {
    return this.removeWhere(ownerId, todoId);
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.removeWhere(owner);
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

  private removeWhere(owner: UserId, todoId?: TodoId): Stored<unknown> {
    const names = Where.of('todo_id IN (SELECT todo_id FROM caldav_objects WHERE owner_id = ?)', owner);
    const unshared = (todoId ? Where.of('todo_id = ?', todoId) : names).and(
      'NOT EXISTS (SELECT 1 FROM caldav_objects WHERE todo_id = caldav_names.todo_id AND owner_id <> ?)',
      owner,
    );
    return this.names
      .deleteWhere(unshared)
      .andThen(() => this.objects.deleteWhere(Where.owner(owner).andIfGiven('todo_id = ?', todoId)));
  }
}
