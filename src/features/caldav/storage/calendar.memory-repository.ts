import { Injectable } from '@nestjs/common';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { CalendarKey, Properties } from '../calendars/calendar.js';
import type { CalendarPlace, CalendarRepository } from '../calendars/calendar.repository.js';

@Injectable()
export class MemoryCalendarRepository implements CalendarRepository {
  private readonly calendars: MemoryTable<{ readonly place: CalendarPlace; readonly properties: Properties }>;

  constructor(private readonly store: MemoryStore) {
    this.calendars = store.table({
      keyOf: ({ place }) => `${place.userId} ${place.key}`,
      ownerOf: ({ place }) => place.userId,
    });
  }

  placesOf(user: UserId): Stored<CalendarPlace[]> {
    return this.store.read(() => this.calendars.ownedBy(user).map(({ place }) => place));
  }

  properties(user: UserId, key: CalendarKey): Stored<Properties> {
    return this.store.read(() => this.calendars.get(`${user} ${key}`)?.properties ?? {});
  }

  save(place: CalendarPlace, properties: Properties): Stored<unknown> {
    return this.store.write(() => this.calendars.put({ place, properties }));
  }

  remove(user: UserId, key: CalendarKey): Stored<unknown> {
    return this.store.write(() => this.calendars.remove(this.calendars.get(`${user} ${key}`)));
  }

  removeAllOf(user: UserId): Stored<unknown> {
    return this.store.write(() => this.calendars.removeAll(this.calendars.ownedBy(user)));
  }
}
