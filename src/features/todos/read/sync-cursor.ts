import { z } from 'zod';

/** The client has all changes up to this entry of a journal. */
const place = z.object({
  number: z
    .int()
    .min(0)
    .max(2 ** 50),
  /** After a restore, the same number may stand for another entry. Null if it isn't known. */
  entryId: z.string().nullable(),
});

const schema = z.object({
  user: z.string(),
  epoch: z.string(),
  /** By the journal's owner. */
  places: z.record(z.string(), place),
  madeAt: z.int(),
  /** While the client is still getting all todos, newest first: the cursor of the last page. */
  after: z.string().optional(),
});

export type JournalPlace = z.output<typeof place>;
export type SyncCursor = z.output<typeof schema>;

export function writeCursor({ user, epoch, places, madeAt, after }: SyncCursor): string {
  return Buffer.from(JSON.stringify({ user, epoch, places, madeAt, after })).toString('base64url');
}

/** Undefined for a text that is none. */
export function readCursor(text: string): SyncCursor | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    return undefined;
  }
}
