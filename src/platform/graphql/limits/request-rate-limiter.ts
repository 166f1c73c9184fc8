import { Injectable } from '@nestjs/common';
import { LRUCache } from 'lru-cache';
import { LIVE_SETTINGS, type LiveSettings } from '../../config/live-settings.js';
import { CLOCK, type Clock, type Instant } from '../../time/clock.js';
import { rateLimited, type RateLimited } from '../../results/errors.js';
import { Inject } from '../../../layer/index.js';

const MINUTE_MS = 60_000;

/** Limits the requests per minute. It counts in this process, so that none waits for a shared counter. */
@Injectable()
export class RequestRateLimiter {
  private readonly windows = new LRUCache<string, { count: number; readonly endsAt: Instant }>({
    max: 50_000,
  });

  constructor(
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
    @Inject(CLOCK) private readonly clock: Clock,
  ) {}

  /** Counts a request by a user's id or an anonymous address, and returns a refusal past the limit. */
  count(who: string): RateLimited | undefined {
    const now = this.clock.now();
    let window = this.windows.get(who);
    // A window that has yet to begin was opened by a clock that was ahead.
    if (!window || window.endsAt <= now || window.endsAt > now + MINUTE_MS)
      this.windows.set(who, (window = { count: 0, endsAt: now + MINUTE_MS }));
    window.count += 1;
    if (window.count <= this.settings.current.requestsPerMinute) return undefined;
    return rateLimited('requestsPerMinute', 'requests', window.endsAt - now);
  }
}
