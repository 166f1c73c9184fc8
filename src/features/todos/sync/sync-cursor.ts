import { z } from 'zod';

const schema = z.object({
  owner: z.string(),
  epoch: z.string(),
  /** The client has all changes up to this entry of the owner's journal. */
  number: z
    .int()
    .min(0)
    .max(2 ** 50),
  /** After a restore, the same number may stand for another entry. */
  entryId: z.string().nullable(),
  madeAt: z.int(),
  /** While the client is still getting all todos, newest first: the cursor of the last page. */
  after: z.string().optional(),
});

export type SyncCursor = z.output<typeof schema>;

export function writeCursor({ owner, epoch, number, entryId, madeAt, after }: SyncCursor): string {
  return Buffer.from(JSON.stringify({ owner, epoch, number, entryId, madeAt, after })).toString('base64url');
}

/** Undefined for a text that is none. */
export function readCursor(text: string): SyncCursor | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(text, 'base64url').toString()));
  } catch {
    return undefined;
  }
}
