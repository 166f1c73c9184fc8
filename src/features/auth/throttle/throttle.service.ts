import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { err, errAsync, ok, type ResultAsync } from 'neverthrow';
import { LIVE_SETTINGS, type LiveSettings } from '../../../platform/config/live-settings.js';
import { CLOCK, type Clock } from '../../../platform/core/clock.js';
import { rateLimited, type RateLimited, type StoreUnavailable } from '../../../platform/core/errors.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import { Turns } from '../../../platform/core/turns.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/core/unit-of-work.js';
import { Inject } from '../../../layer/index.js';
import { aliasKey } from '../../users/user.js';
import { THROTTLE_REPOSITORY, type Throttle, type ThrottleRepository } from './throttle.repository.js';

const SIGN_IN_WINDOW_MS = 15 * 60_000;
const SIGN_UP_WINDOW_MS = 60 * 60_000;

export type ThrottleError = RateLimited | StoreUnavailable;

/** Hashed, as what is typed into the alias field is sometimes a password. */
function keyOf(...parts: string[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64url');
}

@Injectable()
export class ThrottleService {
  private readonly turns = new Turns();

  constructor(
    @Inject(THROTTLE_REPOSITORY) private readonly throttles: ThrottleRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
    @Inject(CLOCK) private readonly clock: Clock,
  ) {}

  /** Every try counts, as each costs a password hash and tells whether an alias is taken. */
  countSignUp(address: string): ResultAsync<unknown, ThrottleError> {
    const key = keyOf('sign-up', address);
    return this.unitOfWork.run(key, () =>
      this.running(key).andThen((throttle): ResultAsync<unknown, ThrottleError> =>
        throttle && throttle.count >= this.settings.current.signUpsPerHour
          ? errAsync(rateLimited('signUpsPerHour', 'sign-ups', throttle.endsAt - this.clock.now()))
          : this.add(key, SIGN_UP_WINDOW_MS),
      ),
    );
  }

  /**
   * Runs a check of a password, unless too many have failed for this alias from this address. Nobody can so
   * lock out a user who is elsewhere. Checks take turns, so that guesses sent at once are each counted.
   */
  guess(alias: string, address: string, check: () => Promise<boolean>): ResultAsync<boolean, ThrottleError> {
    const key = keyOf('sign-in', aliasKey(alias), address);
    return this.turns.take(key, () =>
      steps(this, async function* () {
        const failures = yield* this.running(key);
        if (failures && failures.count >= this.settings.current.failedSignIns) {
          return err(rateLimited('failedSignIns', 'wrong passwords', failures.endsAt - this.clock.now()));
        }
        const isRight = await check();
        if (!isRight) yield* this.unitOfWork.run(key, () => this.add(key, SIGN_IN_WINDOW_MS));
        else if (failures) yield* this.throttles.remove(key);
        return ok(isRight);
      }),
    );
  }

  removeExpired(): Stored<number> {
    return this.throttles.removeExpired(this.clock.now());
  }

  private running(key: string): Stored<Throttle | undefined> {
    return this.throttles
      .find(key)
      .map((throttle) => (throttle && throttle.endsAt > this.clock.now() ? throttle : undefined));
  }

  private add(key: string, windowMs: number): Stored<unknown> {
    return this.running(key).andThen((throttle) =>
      this.throttles.save({
        key,
        count: (throttle?.count ?? 0) + 1,
        endsAt: throttle?.endsAt ?? this.clock.now() + windowMs,
      }),
    );
  }
}
