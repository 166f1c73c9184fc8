import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Id } from '../../../platform/random/ids.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { DeletionId } from './deletion.js';
import type { TodoFields } from './todo-fields.js';
import type { TodoListId } from './todo-list.js';
import type { Range } from './todo-query.js';
import type { Link, Placement, TodoId } from './todo.js';

export type OperationId = Id<'operation'>;

export type ActivityKind =
  | 'CREATED'
  | 'UPDATED'
  | 'COMPLETED'
  | 'REOPENED'
  | 'MOVED'
  | 'DELETED'
  | 'RESTORED'
  | 'ASSIGNED'
  | 'IMPORTED'
  | 'UNDONE';

/** One line of an owner's journal, which history, retries, undo and catching up all read. */
export interface JournalEntry {
  readonly ownerId: UserId;
  /** Entries are numbered from 1, in the order of their commits. A missing number is an entry that has been removed. */
  readonly number: number;
  readonly id: Id<'entry'>;
  readonly operationId: OperationId;
  readonly actorId: UserId;
  readonly at: Instant;
  /** It is null for an entry that is not shown as activity, such as that of each todo of an import. */
  readonly kind: ActivityKind | null;
  readonly todoId: TodoId | null;
  readonly listId: TodoListId | null;
  readonly title: string | null;
  readonly fields: readonly string[];
  readonly occurrence: LocalDate | null;
  readonly undone: boolean;
}

/**
 * Says how to take an entry back. A digest is of what the entry left behind, which must still be so.
 * These are stored as JSON, so none of their names may change.
 */
type UndoStep =
  // With a `hook`, the `OnUndo` method of that name is given `before`. Without one, there is nothing to put back.
  | { readonly by: 'noting'; readonly hook?: string; readonly before?: unknown }
  | { readonly by: 'shifting'; readonly from: number; readonly to: number }
  | {
      readonly by: 'returning';
      readonly digest: string;
      readonly to: UserId;
      readonly before: Partial<TodoFields>;
      readonly spots: readonly Placement[];
      readonly left: readonly Link[];
    }
  | { readonly by: 'removing'; readonly digest: string }
  | { readonly by: 'reverting'; readonly digest: string; readonly before: Partial<TodoFields> }
  | { readonly by: 'restoring'; readonly deletionId: DeletionId }
  | {
      readonly by: 'discarding';
      readonly digest: string;
      readonly deletionId: DeletionId;
      readonly subtaskCount: number;
    }
  | { readonly by: 'removingList'; readonly name: string };

export type Reversal = UndoStep & {
  /** The entry that it takes back, if that is in another owner's journal. */
  readonly about?: Pick<JournalEntry, 'ownerId' | 'todoId' | 'listId' | 'kind'>;
};

/** Among an entry's `fields`, it tells the owner's clients that too much has changed to list. */
export const START_OVER = '*';

/** The summary of an operation, which its last entry carries. Retries and undo start from it. */
export interface Closing {
  /** The number of the operation's entries, which follow one another in the journal. */
  readonly size: number;
  /** A digest of its name and arguments, if the client chose its id. */
  readonly request?: string;
  /** What a retry needs to give the same answer. */
  readonly outcome?: unknown;
  /** The numbers of its entries in other owners' journals. */
  readonly elsewhere?: Readonly<Record<UserId, Range>>;
  /** The other users whose locks it took, which its undo takes too. */
  readonly alsoLocked?: readonly UserId[];
  readonly isUndo?: true;
}

export interface FullEntry extends JournalEntry {
  readonly reversal: Reversal | null;
  readonly closing: Closing | null;
}

export type NewEntry = Omit<FullEntry, 'ownerId' | 'number' | 'undone'>;

/** The end of an owner's journal. It stays when the entries are swept. */
export interface Head {
  readonly number: number;
  readonly entryId: string | null;
  /** The total size of all entries that the journal has ever had, but for those in `othersBytes`. */
  readonly bytes: number;
  /** The same for the entries of actors other than the owner. It is absent if the store has counted none apart. */
  readonly othersBytes?: number;
}

export const NO_HEAD: Head = { number: 0, entryId: null, bytes: 0 };

/** Estimates the bytes that an entry takes in the store. */
export function entryBytes({ title, reversal }: NewEntry): number {
  const kept = reversal && 'before' in reversal && reversal;
  return 500 + Buffer.byteLength(title ?? '') + (kept ? Buffer.byteLength(JSON.stringify(kept)) : 0);
}
