import { Injectable } from '@nestjs/common';
import { OnHousekeeping } from '../../platform/background/housekeeping.js';
import type { Stored } from '../../platform/results/results.js';
import type { Instant } from '../../platform/time/clock.js';
import { SessionService } from './session.service.js';
import { ThrottleService } from './throttle/throttle.service.js';

/** Deletes expired sessions and throttle counts. Reads ignore them anyway, so this is never urgent. */
@Injectable()
export class AuthCleanup {
  constructor(
    private readonly sessions: SessionService,
    private readonly throttle: ThrottleService,
  ) {}

  @OnHousekeeping({ name: 'expired tokens' })
  removeExpiredSessions(_limit: number, now: Instant): Stored<number> {
    return this.sessions.removeExpired(now);
  }

  @OnHousekeeping({ name: 'expired counts' })
  removeExpiredCounts(_limit: number, now: Instant): Stored<number> {
    return this.throttle.removeExpired(now);
  }
}
