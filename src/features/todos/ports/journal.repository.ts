import { token } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type {
  ActivityKind,
  FullEntry,
  Head,
  JournalEntry,
  NewEntry,
  OperationId,
} from '../model/journal-entry.js';
import type { ListLocation, Scope } from '../model/permissions.js';
import type { TodoListId } from '../model/todo-list.js';
import type { Range } from '../model/todo-query.js';
import type { TodoId } from '../model/todo.js';

/** Matches the entries that have a kind, and meet every criterion that is given. */
export interface ActivityCriteria {
  readonly later: Instant;
  readonly todoId?: TodoId;
  readonly earlier?: Instant;
  readonly kind?: ActivityKind;
  /** Leaves out the entries about a list itself, which are those with a title and no todo. */
  readonly withoutLists?: boolean;
}

/** What a journal does beyond the released interface. `JOURNAL_EXTRAS` has these whatever the repository is. */
export interface JournalExtras {
  /** Removes the entries of other actors that lie wholly within the first `bytes` of the head's `othersBytes`. */
  trimOthers(owner: UserId, bytes: number): Stored<unknown>;
  /** Gives the owners who have deleted a list with this id later than an instant. */
  formerOwners(listId: TodoListId, later: Instant): Stored<UserId[]>;
}
export const JOURNAL_EXTRAS = token<JournalExtras>('JournalExtras');

export interface JournalRepository extends Partial<JournalExtras> {
  /** Gives a value that changes when the store is restored from a backup. */
  epoch(): Stored<string>;
  head(owner: UserId): Stored<Head>;
  /** Gives them oldest first. */
  entries(owner: UserId, numbers: Range): Stored<JournalEntry[]>;
  fullEntries(owner: UserId, numbers: Range): Stored<FullEntry[]>;
  /** Finds the newest entry that closes an operation with this id. */
  findClosing(owner: UserId, id: OperationId): Stored<FullEntry | undefined>;
  /** Gives the entries newest first, by their numbers. */
  activity(scope: Scope, criteria: ActivityCriteria, slice: Slice<number>): Stored<JournalEntry[]>;
  countActivity(scope: Scope, criteria: ActivityCriteria): Stored<number>;
  /** Gives up to `limit` of the todos that were in a list, by the entries after this number. */
  todoIdsIn(list: ListLocation, since: number, limit: number): Stored<TodoId[]>;

  /** Numbers them on from the head, and gives the new head. The caller holds the owner's lock. */
  append(owner: UserId, entries: readonly NewEntry[]): Stored<Head>;
  markUndone(owner: UserId, numbers: Range): Stored<unknown>;
  /** Removes the entries that lie wholly within the first `bytes` of the head's `bytes`, and all before them. */
  trim(owner: UserId, bytes: number): Stored<unknown>;
  /** Removes up to `limit` of anyone's entries that are no later than this, and gives how many. */
  removeExpired(until: Instant, limit: number): Stored<number>;
  /** Removes all of an owner's entries, and the head too. */
  removeAllOf(owner: UserId): Stored<unknown>;
}
export const JOURNAL_REPOSITORY = token<JournalRepository>('JournalRepository');
