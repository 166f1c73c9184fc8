import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { CalendarKey, Properties } from './calendar.js';

/** Where one user's client has put a calendar. Without a row, a list is at its id. */
export interface CalendarPlace {
  readonly userId: UserId;
  readonly key: CalendarKey;
  readonly path: string;
}

export interface CalendarRepository {
  placesOf(user: UserId): Stored<CalendarPlace[]>;
  properties(user: UserId, key: CalendarKey): Stored<Properties>;
  save(place: CalendarPlace, properties: Properties): Stored<unknown>;
  remove(user: UserId, key: CalendarKey): Stored<unknown>;
  removeAllOf(user: UserId): Stored<unknown>;
}

export const CALENDAR_REPOSITORY = token<CalendarRepository>('CalendarRepository');
