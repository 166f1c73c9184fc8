import { Injectable } from '@nestjs/common';
import { okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import {
  limitExceeded,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, inTurn, steps, type Stored } from '../../../platform/results/results.js';
import { BeforeListDeleted, OnUndo, type TodoList, type TodoTransaction } from '../../todos/index.js';
import { Quota } from '../../users/index.js';
import { DAV_LIMITS } from '../limits.js';
import type { CalendarKey, Properties } from './calendar.js';
import { CALENDAR_REPOSITORY, type CalendarPlace, type CalendarRepository } from './calendar.repository.js';

/** The history keeps the path and properties of a deleted calendar under this name. */
const DELETED_CALENDAR = 'caldav.calendar';

const TOO_MUCH = limitExceeded(
  'calendarProperties',
  `A calendar's properties take at most ${DAV_LIMITS.propertyBytes} bytes.`,
);

type Charged = ResultAsync<unknown, LimitExceeded | StoreUnavailable>;

/** Gives what properties count against the quota. Stored totals are sums of this, so a change takes a migration. */
function bytesOf(properties: Properties): number {
  return Buffer.byteLength(JSON.stringify(properties)) - '{}'.length;
}

/** Keeps the path and the properties that a user's clients have given each calendar, and charges that user for them. */
@Injectable()
export class CalendarPlaces {
  constructor(
    @Inject(CALENDAR_REPOSITORY) private readonly places: CalendarRepository,
    private readonly quota: Quota,
  ) {}

  of(user: UserId): Stored<CalendarPlace[]> {
    return this.places.placesOf(user);
  }

  properties(user: UserId, key: CalendarKey): Stored<Properties> {
    return this.places.properties(user, key);
  }

  /** Sets some properties, and removes those that are undefined. The caller holds the user's lock. */
  change(place: CalendarPlace, changes: Readonly<Record<string, string | undefined>>): Charged {
    return steps(this, async function* () {
      const old = yield* this.places.properties(place.userId, place.key);
      const json = JSON.stringify({ ...old, ...changes });
      yield* ensure(Buffer.byteLength(json) <= DAV_LIMITS.propertyBytes, TOO_MUCH);
      const properties = JSON.parse(json) as Properties;
      yield* this.quota.charge(place.userId, bytesOf(properties) - bytesOf(old));
      return await this.places.save(place, properties);
    });
  }

  /** Drops what a user has kept for any other calendars than these, as for a list that they have left. */
  keepOnly(user: UserId, keys: readonly CalendarKey[]): Stored<unknown> {
    return this.places.placesOf(user).andThen((all) =>
      inTurn(
        all.filter(({ key }) => !keys.includes(key)),
        (place) => this.remove(place),
      ),
    );
  }

  @BeforeListDeleted()
  protected forget(transaction: TodoTransaction, { ownerId, id }: TodoList): Stored<unknown> {
    return this.places.placesOf(ownerId).andThen((all) => {
      const place = all.find(({ key }) => key === id);
      if (!place) return okAsync(undefined);
      return this.remove(place).andThen((properties) =>
        transaction.keepForUndo(DELETED_CALENDAR, { place, properties }),
      );
    });
  }

  /** If a new calendar has taken its path, the old one comes back at its list's id. */
  @OnUndo(DELETED_CALENDAR)
  protected recall(
    _: TodoTransaction,
    { place, properties }: { place: CalendarPlace; properties: Properties },
  ): Charged {
    return this.places.placesOf(place.userId).andThen((all) => {
      const isTaken = all.some(({ key, path }) => key !== place.key && path === place.path);
      return this.change(isTaken ? { ...place, path: place.key } : place, properties);
    });
  }

  /** Gives the properties that the calendar had. */
  private remove({ userId, key }: CalendarPlace): Stored<Properties> {
    return this.places
      .properties(userId, key)
      .andThrough((properties) => this.quota.refund(userId, bytesOf(properties)))
      .andThrough(() => this.places.remove(userId, key));
  }
}
