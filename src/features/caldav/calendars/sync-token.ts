import { z } from 'zod';
import { uuid } from '../../../platform/text/validation.js';
import { feedPosition } from '../../todos/index.js';

const PREFIX = 'urn:x-strata:sync:';

const schema = feedPosition.extend({
  /** Digests everything besides the journal that decides what the client is served. */
  view: z.string(),
  /** Names the last todo that was sent, while a first sync is still listing. */
  after: z.tuple([z.int(), uuid<'todo'>()]).optional(),
});

export type SyncToken = z.output<typeof schema>;

export function writeToken({ view, number, entryId, after }: SyncToken): string {
  return PREFIX + Buffer.from(JSON.stringify({ view, number, entryId, after })).toString('base64url');
}

export function isSyncToken(text: string): boolean {
  return text.startsWith(PREFIX);
}

/** Gives undefined if the text is not a sync token. */
export function readToken(text: string): SyncToken | undefined {
  try {
    return schema.parse(JSON.parse(Buffer.from(text.replace(PREFIX, ''), 'base64url').toString()));
  } catch {
    return undefined;
  }
}
