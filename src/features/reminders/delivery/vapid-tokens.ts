import type { Instant } from '../../../platform/time/clock.js';

/** Apple asks for a new token at most once an hour. Each is valid for 12 hours. */
const REUSE_MS = 6 * 3_600_000;
/** Users choose the origins within a wildcard host, so there could be any number of them. */
const MAX_ORIGINS = 1000;

/** Keeps the signed token for each push service, so that its messages share one. */
export class VapidTokens {
  private readonly tokens = new Map<string, { readonly token: string; readonly signedAt: Instant }>();

  tokenFor(origin: string, now: Instant, sign: () => string): string {
    const known = this.tokens.get(origin);
    const isFresh = known && now >= known.signedAt && now < known.signedAt + REUSE_MS;
    const current = isFresh ? known : { token: sign(), signedAt: now };
    // A map keeps the order of insertion, so its first entry is the one that was used longest ago.
    this.tokens.delete(origin);
    this.tokens.set(origin, current);
    const [oldest = origin] = this.tokens.keys();
    if (this.tokens.size > MAX_ORIGINS) this.tokens.delete(oldest);
    return current.token;
  }
}
