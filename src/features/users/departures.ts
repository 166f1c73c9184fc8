import { okAsync } from 'neverthrow';
import type { UserId } from '../../platform/core/actor.js';
import type { Stored } from '../../platform/core/results.js';

type Farewell = (user: UserId) => Stored<unknown>;

/** Lets a feature act before a user is deleted, in the same transaction, without users knowing of that feature. */
export class Departures {
  private readonly farewells: Farewell[] = [];

  register(farewell: Farewell): void {
    this.farewells.push(farewell);
  }

  prepare(user: UserId): Stored<unknown> {
    return this.farewells.reduce<Stored<unknown>>((done, next) => done.andThen(() => next(user)), okAsync());
  }
}
