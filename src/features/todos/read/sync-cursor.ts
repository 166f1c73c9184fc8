import { z } from 'zod';
import { feedPosition } from './change-feed.js';

const schema = z.object({
  user: z.string(),
  epoch: z.string(),
  /** Holds the position in each change feed, by the id of the feed's owner. */
  places: z.record(z.string(), feedPosition),
  madeAt: z.int(),
  /** Holds the cursor of the last page while the client is still getting all todos, newest first. */
  after: z.string().optional(),
});

export type SyncCursor = z.output<typeof schema>;

export function writeCursor({ user, epoch, places, madeAt, after }: SyncCursor): string {
  return Buffer.from(JSON.stringify({ user, epoch, places, madeAt, after })).toString('base64url');
}

/** Gives undefined if the text is not a cursor. */
export function readCursor(text: string): SyncCursor | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    return undefined;
  }
}
