import { okAsync } from 'neverthrow';
import { z } from 'zod';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { JournalEntry } from '../model/journal-entry.js';
import type { JournalRepository } from '../ports/journal.repository.js';

/** A client that is at this position has all changes up to this entry of a journal. */
export const feedPosition = z.object({
  number: z
    .int()
    .min(0)
    .max(2 ** 50),
  /** After a restore, the same number may stand for another entry. The id is null if it isn't known. */
  entryId: z.string().nullable(),
});
export type FeedPosition = z.output<typeof feedPosition>;

/**
 * Follows one owner's journal, up to the head that it had when the feed was opened. Open it before reading
 * todos, so that they are never older than the position that the client is given.
 */
export class ChangeFeed {
  private constructor(
    private readonly journals: JournalRepository,
    private readonly ownerId: UserId,
    readonly head: FeedPosition,
  ) {}

  static open(journals: JournalRepository, ownerId: UserId): Stored<ChangeFeed> {
    return journals
      .head(ownerId)
      .map(({ number, entryId }) => new ChangeFeed(journals, ownerId, { number, entryId }));
  }

  /** Gives the next entries, or undefined if a sweep or a restore has cut the position off from the head. */
  after({ number, entryId }: FeedPosition, limit: number): Stored<JournalEntry[] | undefined> {
    // The position's own entry may have been swept, though all after it are there.
    const matches = (id: string | null | undefined): boolean =>
      entryId === null || (id ?? entryId) === entryId;
    if (number >= this.head.number)
      return okAsync(number === this.head.number && matches(this.head.entryId) ? [] : undefined);
    const last = Math.min(number + limit, this.head.number);
    return this.journals.entries(this.ownerId, [number, last]).map((entries) => {
      const own = entries[0]?.number === number ? entries[0] : undefined;
      const later = own ? entries.slice(1) : entries;
      return matches(own?.id) && later.length === last - number ? later : undefined;
    });
  }
}
