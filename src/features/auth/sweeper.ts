import { Injectable } from '@nestjs/common';
import { OnHousekeeping } from '../../platform/background/housekeeping.js';
import type { Stored } from '../../platform/results/results.js';
import { SessionService } from './session.service.js';
import { ThrottleService } from './throttle/throttle.service.js';

/** Expired tokens and counts are ignored anyway, so deleting them can wait. */
@Injectable()
export class Sweeper {
  constructor(
    private readonly sessions: SessionService,
    private readonly throttle: ThrottleService,
  ) {}

  @OnHousekeeping({ name: 'expired tokens' })
  removeExpiredSessions(): Stored<number> {
    return this.sessions.removeExpired();
  }

  @OnHousekeeping({ name: 'expired counts' })
  removeExpiredCounts(): Stored<number> {
    return this.throttle.removeExpired();
  }
}
