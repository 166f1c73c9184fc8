import { Injectable } from '@nestjs/common';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { TodoId } from '../../todos/index.js';
import type { CalendarKey } from '../calendars/calendar.js';
import type { ObjectName, ObjectRecord, ObjectRepository } from '../objects/object.repository.js';
import type { Original } from '../vtodo/serve.js';

@Injectable()
export class MemoryObjectRepository implements ObjectRepository {
  private readonly objects: MemoryTable<{
    readonly record: ObjectRecord;
    readonly original: Original | null;
  }>;
  private readonly names: MemoryTable<ObjectName>;

  constructor(private readonly store: MemoryStore) {
    this.objects = store.table({ keyOf: ({ record }) => record.todoId });
    this.names = store.table({ keyOf: ({ key, name }) => `${key} ${name}` });
  }

  find(ids: readonly TodoId[]): Stored<ObjectRecord[]> {
    return this.store.read(() => this.objects.getMany(ids).map(({ record }) => record));
  }

  findByUid(uid: string): Stored<ObjectRecord[]> {
    return this.where((record) => record.uid === uid);
  }

  waitingFor(owner: UserId, uid: string): Stored<ObjectRecord[]> {
    return this.where(({ ownerId, waitsFor }) => ownerId === owner && waitsFor === uid);
  }

  gone(until: Instant, { after, limit }: Slice<TodoId>): Stored<ObjectRecord[]> {
    return this.where(
      ({ todoId, goneAt, bytes }) =>
        goneAt !== null && (bytes > 0 || goneAt <= until) && todoId > (after ?? ''),
    ).map((all) => all.sort((a, b) => (a.todoId < b.todoId ? -1 : 1)).slice(0, limit));
  }

  originals(ids: readonly TodoId[]): Stored<Map<TodoId, Original>> {
    return this.store.read(
      () =>
        new Map(
          this.objects
            .getMany(ids)
            .flatMap(({ record, original }) => (original ? [[record.todoId, original]] : [])),
        ),
    );
  }

  save(record: ObjectRecord, original: Original | null): Stored<unknown> {
    return this.store.write(() => this.objects.put({ record, original }));
  }

  update(record: ObjectRecord): Stored<unknown> {
    return this.store.write(() =>
      this.objects.replace({ record, original: this.objects.get(record.todoId)?.original ?? null }),
    );
  }

  remove(id: TodoId): Stored<unknown> {
    return this.removeWhere(({ todoId }) => todoId === id);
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
      this.names.removeAll(this.names.all().filter(({ todoId }) => ids.has(todoId)));
      this.objects.removeAll(rows);
    });
  }
}
