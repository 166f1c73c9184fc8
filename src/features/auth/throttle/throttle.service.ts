import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { err, errAsync, ok, okAsync, ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { KeyedMutex } from '../../../platform/concurrency/keyed-mutex.js';
import { LIVE_SETTINGS, type LiveSettings } from '../../../platform/config/live-settings.js';
import { runLocking, UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { rateLimited, type RateLimited, type StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type Clock, CLOCK, type Instant } from '../../../platform/time/clock.js';
import { aliasKey } from '../../users/index.js';
import { PendingChecks } from './pending-checks.js';
import { type Throttle, THROTTLE_REPOSITORY, type ThrottleRepository } from './throttle.repository.js';

const SIGN_IN_WINDOW_MS = 15 * 60_000;
const SIGN_UP_WINDOW_MS = 60 * 60_000;

/** The clocks of two instances may differ by this much. */
const CLOCK_SKEW_MS = 60_000;

/** An address may fail this many times as often as an alias, so 40 pupils can each mistype thrice. */
const ADDRESS_FACTOR = 15;

export type ThrottleError = RateLimited | StoreUnavailable;

/** Builds a count's key. It is hashed, because people sometimes type a password as their alias. */
function keyOf(...parts: string[]): string {
  return hash('sha256', JSON.stringify(parts), 'base64url');
}

@Injectable()
export class ThrottleService {
  private readonly mutex = new KeyedMutex();
  private readonly pendingChecks = new PendingChecks();

  constructor(
    @Inject(THROTTLE_REPOSITORY) private readonly throttles: ThrottleRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
    @Inject(CLOCK) private readonly clock: Clock,
  ) {}

  /** Counts every try to sign up, since each costs a password hash and reveals whether an alias is taken. */
  countSignUp(address: string): ResultAsync<unknown, ThrottleError> {
    const key = keyOf('sign-up', address);
    return this.unitOfWork.run(key, () =>
      this.activeThrottle(key, SIGN_UP_WINDOW_MS).andThen((throttle): ResultAsync<unknown, ThrottleError> =>
        throttle && throttle.count >= this.settings.current.signUpsPerHour
          ? errAsync(rateLimited('signUpsPerHour', 'sign-ups', throttle.endsAt - this.clock.now()))
          : this.add(key, SIGN_UP_WINDOW_MS),
      ),
    );
  }

  /**
   * Runs a check of a password, unless too many from this address have failed: for this alias, for this account
   * under any alias, or in all. Nobody can so lock out a user who is elsewhere. Checks for one account take
   * turns, so that guesses sent at once are each counted.
   */
  guess(
    alias: string,
    address: string,
    check: () => Promise<boolean>,
    account?: UserId,
  ): ResultAsync<boolean, ThrottleError> {
    const byAlias = keyOf('sign-in', aliasKey(alias), address);
    // An unknown alias takes the same steps, so that timing does not reveal whether it exists.
    const byAccount = account
      ? keyOf('account', account, address)
      : keyOf('no account', aliasKey(alias), address);
    const byAddress = keyOf('address', address);
    const checkAndCount = (own: readonly string[]): Stored<boolean> =>
      ResultAsync.fromSafePromise(check()).andThrough((isRight) =>
        this.countFailure(isRight ? [] : [...own, byAddress]),
      );
    return this.mutex.take(byAccount, () =>
      steps(this, async function* () {
        const lifted = yield* this.activeThrottle(keyOf('lifted', account ?? ''));
        const own = [byAlias, byAccount].map((key) =>
          lifted ? keyOf(key, `${lifted.count} ${lifted.endsAt}`) : key,
        );
        const failed: string[] = [];
        for (const key of own) {
          if (yield* this.requireFailuresBelow(this.settings.current.failedSignIns, key, 'failedSignIns'))
            failed.push(key);
        }
        const isRight = yield* this.withinAddressLimit(byAddress, () => checkAndCount(own));
        // The address keeps its count, or a guesser would clear it with an account of their own.
        for (const key of isRight ? failed : []) yield* this.throttles.remove(key);
        return ok(isRight);
      }),
    );
  }

  /**
   * Lets an account be tried afresh from every address. Its counts cannot be found without the addresses, so
   * this leaves a mark that gives them new keys until the old ones have expired. The caller holds the user's lock.
   */
  liftLockout(account: UserId): Stored<unknown> {
    const key = keyOf('lifted', account);
    return this.activeThrottle(key).andThen((mark) =>
      this.throttles.save({
        key,
        count: (mark?.count ?? 0) + 1,
        endsAt: this.clock.now() + SIGN_IN_WINDOW_MS,
      }),
    );
  }

  /** Looks up a join code, unless the user or their address has tried too many wrong ones. */
  lookUpCode<Value>(
    user: UserId,
    address: string,
    find: () => Stored<Value | undefined>,
  ): ResultAsync<Value | undefined, ThrottleError> {
    const [byUser, byAddress] = [keyOf('code', user), keyOf('code from', address)];
    const most = this.settings.current.failedSignIns;
    return runLocking(this.unitOfWork, [byUser, byAddress], () =>
      steps(this, async function* () {
        yield* this.requireFailuresBelow(most, byUser, 'wrongCodes', 'wrong codes');
        yield* this.requireFailuresBelow(ADDRESS_FACTOR * most, byAddress, 'wrongCodes', 'wrong codes');
        const value = yield* find();
        if (value === undefined) yield* this.countFailure([byUser, byAddress]);
        return ok(value);
      }),
    );
  }

  removeExpired(now: Instant = this.clock.now()): Stored<number> {
    return this.throttles.removeExpired(now);
  }

  /** Runs an address's checks in parallel, so a class can sign in at once, but no more than may fail. */
  private withinAddressLimit(key: string, check: () => Stored<boolean>): ResultAsync<boolean, ThrottleError> {
    const begun = this.mutex.take(key, () =>
      steps(this, async function* () {
        const most = ADDRESS_FACTOR * this.settings.current.failedSignIns;
        for (;;) {
          // Listing these before the read counts a check that ends meanwhile twice, not never.
          const others = this.pendingChecks.of(key);
          const failures = yield* this.requireFailuresBelow(most, key, 'failedSignInsPerAddress');
          if (failures + others.length < most) break;
          await Promise.race(others);
        }
        const checking = check();
        this.pendingChecks.add(key, Promise.resolve(checking));
        return ok({ checking });
      }),
    );
    return begun.andThen(({ checking }) => checking);
  }

  private requireFailuresBelow(
    most: number,
    key: string,
    limit: string,
    what = 'wrong passwords',
  ): ResultAsync<number, ThrottleError> {
    return this.activeThrottle(key).andThen((failures) =>
      failures && failures.count >= most
        ? err(rateLimited(limit, what, failures.endsAt - this.clock.now()))
        : ok(failures?.count ?? 0),
    );
  }

  /** Adds a failure to each key in one transaction, which takes the locks in the order given. */
  private countFailure([key, ...others]: readonly string[]): Stored<unknown> {
    if (key === undefined) return okAsync();
    return this.unitOfWork.run(key, () =>
      this.add(key, SIGN_IN_WINDOW_MS).andThen(() => this.countFailure(others)),
    );
  }

  /** A window that has yet to begin was opened by a clock that was ahead, and counts for nothing. */
  private activeThrottle(key: string, windowMs = SIGN_IN_WINDOW_MS): Stored<Throttle | undefined> {
    return this.throttles.find(key).map((throttle) => {
      const leftMs = (throttle?.endsAt ?? 0) - this.clock.now();
      return leftMs > 0 && leftMs <= windowMs + CLOCK_SKEW_MS ? throttle : undefined;
    });
  }

  private add(key: string, windowMs: number): Stored<unknown> {
    return this.activeThrottle(key, windowMs).andThen((throttle) =>
      this.throttles.save({
        key,
        count: (throttle?.count ?? 0) + 1,
        endsAt: throttle?.endsAt ?? this.clock.now() + windowMs,
      }),
    );
  }
}
