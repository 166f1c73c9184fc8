import { err, ok, type Result } from 'neverthrow';
import { rateLimited, type RateLimited } from '../../results/errors.js';
import { LIMITS } from './limits.js';

const AT_ONCE = 2;

/** Admits few large bodies at once, as each can take 50 MB of heap until it is answered. */
export class LargeBodyLimiter {
  private inside = 0;

  static isLarge(bytes: number): boolean {
    return bytes > LIMITS.anonymousBodyBytes;
  }

  /** Takes a slot. Call the returned function exactly once, when the request has been answered. */
  enter(): Result<() => void, RateLimited> {
    if (this.inside >= AT_ONCE) return err(rateLimited('largeBodiesAtOnce', 'large requests at once', 2000));
    this.inside += 1;
    return ok(() => (this.inside -= 1));
  }
}
