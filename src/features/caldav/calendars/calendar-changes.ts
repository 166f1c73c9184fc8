import { setImmediate } from 'node:timers/promises';
import { Injectable } from '@nestjs/common';
import { err, ok, type ResultAsync } from 'neverthrow';
import type { StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { digestOf, Journal, type JournalEntry, type TodoId } from '../../todos/index.js';
import { unmet, type Unmet } from '../unmet.js';
import type { Calendar } from './calendar.js';
import type { SyncToken } from './sync-token.js';

export interface Changes {
  /** Of the todos that may have come, changed or gone. */
  readonly ids: readonly TodoId[];
  readonly token: SyncToken;
  readonly hasMore: boolean;
}

const ENTRIES_AT_A_TIME = 1000;
const STALE_TOKEN = unmet('valid-sync-token', 'That sync token no longer holds. Start again without one.');

/** Reads a calendar's changes from its owner's journal, as `todoChanges` does. */
@Injectable()
export class CalendarChangeLog {
  constructor(private readonly journal: Journal) {}

  /** Read it before the todos, so that they are never older than it says. */
  tokenOf({ key, ownerId, viewer }: Calendar): Stored<SyncToken> {
    const { entries } = this.journal;
    // Another of the owner's lists may bring a parent into view.
    const joined = viewer.grants
      .filter((grant) => grant.ownerId === ownerId)
      .map(({ listId, since }) => `${listId} ${since}`)
      .sort();
    return entries.epoch().andThen((epoch) =>
      entries.head(ownerId).map(({ number, entryId }) => ({
        view: digestOf([epoch, key, ownerId, viewer.id, viewer.timeZone, joined]),
        number,
        entryId,
      })),
    );
  }

  /** With a `limit` of 0, it only checks the token. */
  since(
    calendar: Calendar,
    given: SyncToken | undefined,
    limit: number,
  ): ResultAsync<Changes, Unmet | StoreUnavailable> {
    return steps(this, async function* () {
      const head = yield* this.tokenOf(calendar);
      const joinedAt = calendar.viewer.grantAt(calendar)?.since ?? 0;
      if (given?.view !== head.view || given.number > head.number || given.number < joinedAt)
        return err(STALE_TOKEN);
      const ids = new Set<TodoId>();
      let token = given;
      while (token.number < head.number) {
        const last = Math.min(token.number + ENTRIES_AT_A_TIME, head.number);
        const entries = yield* this.journal.entries.entries(calendar.ownerId, [token.number, last]);
        // The token's own entry may have been swept. After a restore, its number may stand for another.
        if (entries[0]?.number === token.number && entries.shift()?.id !== token.entryId)
          return err(STALE_TOKEN);
        if (entries.length !== last - token.number || (entries[0]?.at ?? 0) <= this.journal.expiry)
          return err(STALE_TOKEN);
        for (const entry of entries) {
          const id = todoOf(entry, calendar);
          if (id && !ids.has(id) && ids.size === limit) return ok({ ids: [...ids], token, hasMore: true });
          if (id) ids.add(id);
          token = { view: head.view, number: entry.number, entryId: entry.id };
        }
        if (last < head.number) await setImmediate();
      }
      return token.entryId === head.entryId
        ? ok({ ids: [...ids], token: head, hasMore: false })
        : err(STALE_TOKEN);
    });
  }
}

/** A move between the inbox and a list is recorded in the list alone. */
function todoOf({ todoId, listId, fields }: JournalEntry, calendar: Calendar): TodoId | null {
  return listId === calendar.listId || (calendar.listId === null && fields.includes('list')) ? todoId : null;
}
