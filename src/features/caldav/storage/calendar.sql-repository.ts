import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { CalendarKey, Properties } from '../calendars/calendar.js';
import type { CalendarPlace, CalendarRepository } from '../calendars/calendar.repository.js';
import { CalendarEntity, type CalendarRow } from './caldav.entity.js';

export class SqlCalendarRepository implements CalendarRepository {
  private readonly calendars: SqlTable<CalendarRow, CalendarPlace>;

  constructor(private readonly store: SqlStore) {
    this.calendars = new SqlTable(store, CalendarEntity);
  }

  placesOf(user: UserId): Stored<CalendarPlace[]> {
    return this.calendars.select(Where.of('user_id = ?', user));
  }

  properties(user: UserId, key: CalendarKey): Stored<Properties> {
    const sql = 'SELECT properties FROM caldav_calendars WHERE user_id = ? AND calendar = ?';
    return this.store.select(
      sql,
      [user, key],
      ([row]: [string][]) => JSON.parse(row?.[0] ?? '{}') as Properties,
    );
  }

  save(place: CalendarPlace, properties: Properties): Stored<unknown> {
    return this.calendars.upsert({ ...place, properties: JSON.stringify(properties) });
  }

  remove(userId: UserId, key: CalendarKey): Stored<unknown> {
    return this.calendars.delete({ userId, key });
  }

  removeAllOf(userId: UserId): Stored<unknown> {
    return this.calendars.delete({ userId });
  }
}
