import { Injectable } from '@nestjs/common';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';
import type { CalendarKey } from '../calendars/calendar.js';
import type { ObjectName, ObjectRecord, ObjectRepository, RecordKey } from '../objects/object.repository.js';
import type { Original } from '../vtodo/serve.js';

function keyOf({ todoId, ownerId }: RecordKey): string {
  return `${todoId} ${ownerId}`;
}

function keysOf(ownerId: UserId, ids: readonly TodoId[]): string[] {
  return ids.map((todoId) => keyOf({ todoId, ownerId }));
}

@Injectable()
export class MemoryObjectRepository implements ObjectRepository {
  private readonly objects: MemoryTable<{
    readonly record: ObjectRecord;
    readonly original: Original | null;
  }>;
  private readonly names: MemoryTable<ObjectName>;

  constructor(private readonly store: MemoryStore) {
    this.objects = store.table({ keyOf: ({ record }) => keyOf(record) });
    this.names = store.table({ keyOf: ({ key, name }) => `${key} ${name}` });
  }

  find(owner: UserId, ids: readonly TodoId[]): Stored<ObjectRecord[]> {
    return this.store.read(() => this.objects.getMany(keysOf(owner, ids)).map(({ record }) => record));
  }

  findByUid(...uids: string[]): Stored<ObjectRecord[]> {
    const wanted = new Set(uids);
    return this.where(({ uid }) => wanted.has(uid));
  }

  waitingFor(owner: UserId, uid: string): Stored<ObjectRecord[]> {
    return this.where(({ ownerId, waitsFor }) => ownerId === owner && waitsFor === uid);
  }

  gone(until: Instant, slice: Slice<RecordKey>): Stored<ObjectRecord[]> {
    return this.slice(({ goneAt, bytes }) => goneAt !== null && (bytes > 0 || goneAt <= until), slice);
  }

  living(slice: Slice<RecordKey>): Stored<ObjectRecord[]> {
    return this.slice(({ goneAt }) => goneAt === null, slice);
  }

  private slice(
    fits: (record: ObjectRecord) => boolean,
    { after, limit }: Slice<RecordKey>,
  ): Stored<ObjectRecord[]> {
    return this.where(fits).map((all) =>
      all
        .filter((record) => !after || keyOf(record) > keyOf(after))
        .sort((a, b) => (keyOf(a) < keyOf(b) ? -1 : 1))
        .slice(0, limit),
    );
  }

  originals(owner: UserId, ids: readonly TodoId[]): Stored<Map<TodoId, Original>> {
    return this.store.read(
      () =>
        new Map(
          this.objects
            .getMany(keysOf(owner, ids))
            .flatMap(({ record, original }) => (original ? [[record.todoId, original]] : [])),
        ),
    );
  }

  save(record: ObjectRecord, original: Original | null): Stored<unknown> {
    return this.store.write(() => this.objects.put({ record, original }));
  }

  update(record: ObjectRecord, from = record.ownerId): Stored<unknown> {
    return this.store.write(() => {
      const old = this.objects.get(keyOf({ ...record, ownerId: from }));
      if (old && this.objects.remove(old)) this.objects.put({ record, original: old.original });
    });
  }

  dropOriginals(owner: UserId, until: Instant): Stored<number> {
    return this.where(
      ({ ownerId, goneAt }) => ownerId === owner && goneAt !== null && goneAt <= until,
    ).andThen((records) =>
      this.store.write(() => {
        for (const record of records) this.objects.put({ record: { ...record, bytes: 0 }, original: null });
        return records.reduce((sum, { bytes }) => sum + bytes, 0);
      }),
    );
  }

  remove({ ownerId, todoId }: RecordKey): Stored<unknown> {
    return this.removeWhere((record) => record.ownerId === ownerId && record.todoId === todoId);
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.removeWhere(({ ownerId }) => ownerId === owner);
  }

  findNames(key: CalendarKey, names: readonly string[]): Stored<ObjectName[]> {
    return this.store.read(() => this.names.getMany(names.map((name) => `${key} ${name}`)));
  }

  namesOf(key: CalendarKey, ids: readonly TodoId[]): Stored<ObjectName[]> {
    const wanted = new Set(ids);
    return this.store.read(() =>
      this.names.all().filter((name) => name.key === key && wanted.has(name.todoId)),
    );
  }

  saveName(name: ObjectName): Stored<unknown> {
    return this.store.write(() => this.names.put(name));
  }

  private where(fits: (record: ObjectRecord) => boolean): Stored<ObjectRecord[]> {
    return this.store.read(() =>
      this.objects
        .all()
        .map(({ record }) => record)
        .filter(fits),
    );
  }

  private removeWhere(fits: (record: ObjectRecord) => boolean): Stored<unknown> {
    return this.store.write(() => {
      const rows = this.objects.all().filter(({ record }) => fits(record));
      const ids = new Set(rows.map(({ record }) => record.todoId));
      this.objects.removeAll(rows);
      for (const { record } of this.objects.all()) ids.delete(record.todoId);
      this.names.removeAll(this.names.all().filter(({ todoId }) => ids.has(todoId)));
    });
  }
}
