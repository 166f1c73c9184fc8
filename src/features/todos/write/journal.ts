import { Injectable } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { LIVE_SETTINGS, type LiveSettings } from '../../../platform/config/live-settings.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { CLOCK, DAY_MS, type Clock, type Instant } from '../../../platform/time/clock.js';
import type { Stored } from '../../../platform/results/results.js';
import type { FullEntry, Head, NewEntry, OperationId } from '../model/journal-entry.js';
import type { TodoListId } from '../model/todo-list.js';
import {
  JOURNAL_EXTRAS,
  JOURNAL_REPOSITORY,
  type JournalExtras,
  type JournalRepository,
} from '../ports/journal.repository.js';

/** Keeps each owner's entries within their age and their size. */
@Injectable()
export class Journal {
  constructor(
    @Inject(JOURNAL_REPOSITORY) readonly entries: JournalRepository,
    @Inject(LIVE_SETTINGS) private readonly settings: LiveSettings,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(JOURNAL_EXTRAS) private readonly extras: JournalExtras,
  ) {}

  /** An entry that is no later than this counts as gone, whether or not it has been swept yet. */
  get expiry(): Instant {
    return this.expiryAt(this.clock.now());
  }

  expiryAt(now: Instant): Instant {
    return now - this.settings.current.historyDays * DAY_MS;
  }

  findClosing(owner: UserId, id: OperationId): Stored<FullEntry | undefined> {
    return this.entries
      .findClosing(owner, id)
      .map((last) => (last && last.at > this.expiry ? last : undefined));
  }

  /** Says whether a list with this id was deleted by another user, who can still undo that. */
  isReserved(listId: TodoListId, asker: UserId): Stored<boolean> {
    return this.extras
      .formerOwners(listId, this.expiry)
      .map((owners) => owners.some((owner) => owner !== asker));
  }

  /**
   * History doesn't count against the quota, or a user past it could not even tick a todo off. It has as much
   * room again, and then loses its oldest entries. What others do has a room of its own, so that it never pushes out
   * what the owner can undo. The entries must all be one actor's.
   */
  append(owner: UserId, entries: readonly NewEntry[]): Stored<Head> {
    return this.entries.append(owner, entries).andThen((head) => {
      const others = entries[0]?.actorId === owner ? undefined : head.othersBytes;
      const excess = (others ?? head.bytes) - this.settings.current.quotaBytes;
      if (excess <= 0) return okAsync(head);
      return (others ? this.extras.trimOthers(owner, excess) : this.entries.trim(owner, excess)).map(
        () => head,
      );
    });
  }
}
