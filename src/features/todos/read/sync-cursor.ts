import { z } from 'zod';
import { feedPosition } from './change-feed.js';

const schema = z.object({
  user: z.string(),
  epoch: z.string(),
  /** Holds the position in each change feed, by the id of the feed's owner. */
  places: z.record(z.string(), feedPosition),
  madeAt: z.int(),
  /** Says whether the server had the feature that shares lists. It is written only if false. */
  sharing: z.boolean().optional(),
  /** Holds the cursor of the last page while the client is still getting all todos, newest first. */
  after: z.string().optional(),
});

export type SyncCursor = z.output<typeof schema>;

export function writeCursor({ user, epoch, places, madeAt, sharing, after }: SyncCursor): string {
  const cursor = { user, epoch, places, madeAt, sharing: sharing ? undefined : sharing, after };
  return Buffer.from(JSON.stringify(cursor)).toString('base64url');
}

/** Says whether a cursor was made with sharing. It gives undefined where that made no difference. */
export function hadSharing({ user, places, sharing }: SyncCursor): boolean | undefined {
  return sharing ?? (Object.keys(places).some((owner) => owner !== user) || undefined);
}

/** Gives undefined if the text is not a cursor. */
export function readCursor(text: string): SyncCursor | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    return undefined;
  }
}
