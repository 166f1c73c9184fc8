import { ResultAsync } from 'neverthrow';
import type { UserId } from '../../platform/core/actor.js';
import { inTurn, type Stored } from '../../platform/core/results.js';

type Farewell = (user: UserId) => Stored<unknown>;

/** Passes what a user has on to others. */
export interface Bequest {
  /** The users whose locks it needs. */
  concerns(user: UserId): Stored<UserId[]>;
  carryOut: Farewell;
}

/** Lets a feature act before a user is deleted, in the same transaction, without users knowing of that feature. */
export class Departures {
  private readonly farewells: Farewell[] = [];
  private readonly bequests: Bequest[] = [];

  register(farewell: Farewell): void {
    this.farewells.push(farewell);
  }

  /** It runs before all farewells, which clear up. */
  registerBequest(bequest: Bequest): void {
    this.bequests.push(bequest);
    this.farewells.unshift((user) => bequest.carryOut(user));
  }

  concerned(user: UserId): Stored<UserId[]> {
    return ResultAsync.combine(this.bequests.map((bequest) => bequest.concerns(user))).map((all) => [
      user,
      ...all.flat(),
    ]);
  }

  prepare(user: UserId): Stored<unknown> {
    return inTurn(this.farewells, (farewell) => farewell(user));
  }
}
