import { randomFillSync } from 'node:crypto';
import { err, ok, type Result } from 'neverthrow';
import { v7 } from 'uuid';
import { token } from '../../layer/index.js';
import { notFound, type NotFound } from '../results/errors.js';

declare const kind: unique symbol;

/** An id is a UUID in lower case. The kind keeps one entity's id from standing in for another's. */
export type Id<Kind extends string> = string & { readonly [kind]: Kind };

export interface Ids {
  /** Later ids sort after earlier ones. */
  next<Kind extends string>(): Id<Kind>;
}
export const IDS = token<Ids>('Ids');

/** Makes UUIDv7 ids. It draws random bytes for many at once, as a draw takes far longer than an id does. */
function uuidV7(): Ids {
  const pool = Buffer.alloc(16 * 256);
  let [used, msecs, seq] = [0, 0, 0];
  return {
    next<Kind extends string>(): Id<Kind> {
      if (used === 0) randomFillSync(pool);
      const [random, now] = [pool.subarray(used, used + 16), Date.now()];
      used = (used + 16) % pool.length;
      // A new millisecond's count starts in the lower half, which leaves it room to rise.
      [msecs, seq] = now > msecs ? [now, random.readUInt32BE(0) >>> 1] : [msecs, seq + 1];
      return v7({ random, msecs, seq }) as Id<Kind>;
    },
  };
}

export const uuidV7Ids: Ids = uuidV7();

export const UUID = /^[\da-f]{8}-(?:[\da-f]{4}-){3}[\da-f]{12}$/i;

/** Parses an id. Text that is no UUID gives NotFound, as nothing can have that id. */
export function parseId<Kind extends string>(what: Kind, text: string): Result<Id<Kind>, NotFound> {
  return UUID.test(text) ? ok(text.toLowerCase() as Id<Kind>) : err(notFound(what));
}
