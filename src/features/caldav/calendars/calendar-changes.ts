import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import type { StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { ChangeFeed, digestOf, Journal, type JournalEntry, type TodoId } from '../../todos/index.js';
import { unmet, type Unmet } from '../unmet.js';
import type { Calendar } from './calendar.js';
import type { SyncToken } from './sync-token.js';

export interface Changes {
  /** Names the todos that may have been added, changed or removed. */
  readonly ids: readonly TodoId[];
  readonly token: SyncToken;
  readonly hasMore: boolean;
}

const ENTRIES_AT_A_TIME = 1000;
const STALE_TOKEN = unmet('valid-sync-token', 'That sync token no longer holds. Start again without one.');

/** Picks a calendar's changes out of its owner's change feed. */
@Injectable()
export class CalendarChangeLog {
  constructor(private readonly journal: Journal) {}

  /** Gives the current token. Get it before reading the todos, so that they are never older than it says. */
  tokenOf(calendar: Calendar): Stored<SyncToken> {
    return this.open(calendar).map(({ view, feed }) => ({ view, ...feed.head }));
  }

  /** Gives up to `limit` todos that changed after a token. With a `limit` of 0, it only checks the token. */
  since(
    calendar: Calendar,
    given: SyncToken | undefined,
    limit: number,
  ): ResultAsync<Changes, Unmet | StoreUnavailable> {
    return steps(this, async function* () {
      const { view, feed } = yield* this.open(calendar);
      const joinedAt = calendar.viewer.grantAt(calendar)?.since ?? 0;
      if (given?.view !== view || given.number < joinedAt) return err(STALE_TOKEN);
      // Unlike a cursor, a token always names its entry, unless the journal was empty.
      if ((given.entryId === null) !== (given.number === 0)) return err(STALE_TOKEN);
      const ids = new Set<TodoId>();
      let token = given;
      for (;;) {
        const entries = yield* feed.after(token, ENTRIES_AT_A_TIME);
        if (!entries) return err(STALE_TOKEN);
        if (!entries[0]) return ok({ ids: [...ids], token: { view, ...feed.head }, hasMore: false });
        if (entries[0].at <= this.journal.expiry) return err(STALE_TOKEN);
        for (const entry of entries) {
          const id = todoOf(entry, calendar);
          if (id && !ids.has(id) && ids.size === limit) return ok({ ids: [...ids], token, hasMore: true });
          if (id) ids.add(id);
          token = { view, number: entry.number, entryId: entry.id };
        }
        if (token.number < feed.head.number) await setImmediate();
      }
    });
  }

  private open({ key, ownerId, viewer }: Calendar): Stored<{ view: string; feed: ChangeFeed }> {
    const { entries } = this.journal;
    // Joining another of the owner's lists may bring a todo's parent into view.
    const joined = viewer.grants
      .filter((grant) => grant.ownerId === ownerId)
      .map(({ listId, since }) => `${listId} ${since}`)
      .sort();
    return entries.epoch().andThen((epoch) => {
      const view = digestOf([epoch, key, ownerId, viewer.id, viewer.timeZone, joined]);
      return ChangeFeed.open(entries, ownerId).map((feed) => ({ view, feed }));
    });
  }
}

/** A move between the inbox and a list is recorded in the list alone. */
function todoOf({ todoId, listId, fields }: JournalEntry, calendar: Calendar): TodoId | null {
  return listId === calendar.listId || (calendar.listId === null && fields.includes('list')) ? todoId : null;
}
