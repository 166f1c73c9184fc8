import { z } from 'zod';
import { uuid } from '../../../platform/text/validation.js';

const PREFIX = 'urn:x-strata:sync:';

const schema = z.object({
  /** A digest of all but the journal that decides what the client was served. */
  view: z.string(),
  /** The client has all changes up to this entry of the owner's journal. */
  number: z
    .int()
    .min(0)
    .max(2 ** 50),
  entryId: z.string().nullable(),
  /** While a first sync is still listing: the last todo that it gave. */
  after: z.tuple([z.int(), uuid<'todo'>()]).optional(),
});

export type SyncToken = z.output<typeof schema>;

export function writeToken({ view, number, entryId, after }: SyncToken): string {
  return PREFIX + Buffer.from(JSON.stringify({ view, number, entryId, after })).toString('base64url');
}

/** Undefined for a text that is none. */
export function readToken(text: string): SyncToken | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(text.replace(PREFIX, ''), 'base64url').toString()));
  } catch {
    return undefined;
  }
}
