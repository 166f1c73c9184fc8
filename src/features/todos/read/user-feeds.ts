import { ok } from 'neverthrow';
import type { Actor } from '../../../platform/identity/actor.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type JournalEntry, START_OVER } from '../model/journal-entry.js';
import type { Permissions } from '../model/permissions.js';
import type { TodoId } from '../model/todo.js';
import type { JournalRepository } from '../ports/journal.repository.js';
import { ChangeFeed, type FeedPosition } from './change-feed.js';
import type { TodoAccess } from './todo-access.js';

/** Holds a position in each feed, by the id of the feed's owner. */
export type FeedPositions = Readonly<Record<string, FeedPosition>>;

/** The change feeds that one user follows: their own, and that of each owner who shares a list with them. */
export class UserFeeds {
  readonly heads: FeedPositions;

  private constructor(
    private readonly feeds: Readonly<Record<string, ChangeFeed>>,
    readonly permissions: Permissions,
  ) {
    this.heads = Object.fromEntries(Object.entries(feeds).map(([owner, { head }]) => [owner, head]));
  }

  /** Reads the grants after the heads, so that they include every list that the user had joined by then. */
  static open(journals: JournalRepository, access: TodoAccess, actor: Actor): Stored<UserFeeds> {
    return steps(undefined, async function* () {
      const feeds = { [actor.id]: yield* ChangeFeed.open(journals, actor.id) };
      const permissions = yield* access.permissionsOf(actor);
      if (permissions.grants.length === 0) return ok(new UserFeeds(feeds, permissions));
      for (const { ownerId } of permissions.scopes)
        feeds[ownerId] ??= yield* ChangeFeed.open(journals, ownerId);
      return ok(new UserFeeds(feeds, yield* access.permissionsOf(actor)));
    });
  }

  /** Drops a cursor's positions in feeds that the user has left, and starts a new feed where they joined. */
  resume(positions: FeedPositions): FeedPositions {
    const resumed = Object.keys(this.feeds).map((owner): [string, FeedPosition] => {
      const joined = this.permissions.grants
        .filter(({ ownerId }) => ownerId === owner)
        .map(({ since }) => since);
      return [
        owner,
        positions[owner] ?? { number: joined.length > 0 ? Math.min(...joined) : 0, entryId: null },
      ];
    });
    return Object.fromEntries(resumed);
  }

  isBehind(positions: FeedPositions): boolean {
    return Object.entries(this.heads).some(([owner, head]) => (positions[owner]?.number ?? 0) < head.number);
  }

  /** Gives up to `limit` entries after positions from `resume`, or undefined if the client must start over. */
  after(positions: FeedPositions, limit: number): Stored<JournalEntry[] | undefined> {
    return steps(this, async function* () {
      const entries: JournalEntry[] = [];
      for (const [owner, position] of Object.entries(positions)) {
        const later = yield* (this.feeds[owner] as ChangeFeed).after(position, limit - entries.length);
        if (!later) return ok(undefined);
        entries.push(...later);
      }
      const mustStartOver = entries.some(
        ({ ownerId, fields }) => ownerId === this.permissions.id && fields.includes(START_OVER),
      );
      return ok(mustStartOver ? undefined : entries);
    });
  }

  /** Gives the id of the todo that an entry is about, or null if the user may not know of the entry. */
  todoOf(entry: JournalEntry): TodoId | null {
    const since = entry.ownerId === this.permissions.id ? 0 : this.permissions.grantAt(entry)?.since;
    return entry.number > (since ?? Infinity) ? entry.todoId : null;
  }
}
