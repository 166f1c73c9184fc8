import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { CalendarKey, Properties } from './calendar.js';

/** Records the path that one user's client chose for a calendar. Without one, a list's path is its id. */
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
