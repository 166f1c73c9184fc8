import type { LocalDate } from '../../../calendar/wall-clock.js';
import { fieldNames, fieldsDigest, valuesBefore } from './differences.js';
import type { ActivityKind, JournalEntry, Reversal } from './journal-entry.js';
import type { TodoList } from './todo-list.js';
import type { Todo, TodoId } from './todo.js';

/** One write of a todo or a list. A new or restored one has no `before`, and a deleted one no `after`. */
export interface Change<Row> {
  readonly before?: Row;
  readonly after?: Row;
  /** What `activity` shows it as. Without a kind, it is not shown. */
  readonly kind?: ActivityKind | null;
  /** Is true if a todo goes into the trash, or comes out of it. */
  readonly viaTrash?: boolean;
  /** The id that a todo had in the trash, if another has taken that and it comes out with a new one. */
  readonly formerId?: TodoId;
}

/** Says how a change appears in the history. */
export interface ChangeNote extends Pick<Change<Todo>, 'formerId'> {
  readonly kind?: ActivityKind | null;
  /** The date of the occurrence that was completed. */
  readonly occurrence?: LocalDate | null;
  /** How to take it back, if not in the usual way. With null, an undo leaves it alone. */
  readonly reversal?: Reversal | null;
}

/** For a subtask that stays while its parent goes or returns. The parent's entry says how to take that back. */
export const WITH_PARENT: ChangeNote = { kind: null, reversal: null };

/** An entry that is still to be stamped and numbered. It goes to the journal of `ownerId`, by default the actor's. */
export type HistoryEntry = ChangeNote &
  Partial<Pick<JournalEntry, 'ownerId' | 'todoId' | 'listId' | 'title' | 'fields'>>;

/** Gives an entry in the journal of the todo's owner. Without details, it only has clients fetch the todo again. */
export function entryFor({ ownerId, id, listId, title }: Todo, details: HistoryEntry = {}): HistoryEntry {
  return { ownerId, todoId: id, listId, title: details.kind ? title : null, ...details };
}

/** Gives what the journal keeps of a change. A change of owner or of list is recorded at both ends. */
export function entriesOfTodoChange({
  before,
  after,
  kind,
  occurrence,
  reversal,
}: Change<Todo> & ChangeNote): HistoryEntry[] {
  if (!before || !after) return [entryFor((before ?? after) as Todo, { kind, occurrence, reversal })];
  if (before.ownerId !== after.ownerId) return [entryFor(before), entryFor(after)];
  const old = valuesBefore(before, after);
  const fields = fieldNames(old, after);
  // A todo that leaves for the inbox is recorded in the list that it leaves, as it was there.
  const entry = entryFor(after.listId === null && before.listId !== null ? before : after, {
    kind: fields.length === 0 && (kind === 'UPDATED' || kind === 'ASSIGNED') ? null : kind,
    fields,
    occurrence,
    reversal:
      reversal === undefined ? { by: 'reverting', before: old, digest: fieldsDigest(after, old) } : reversal,
  });
  return before.listId === null || before.listId === entry.listId ? [entry] : [entryFor(before), entry];
}

/** The name of the `OnUndo` method that takes back the renaming or the deletion of a list. */
export const LIST_CHANGE = 'todos.list';

/** A list that passes to another owner has no entry, as that happens only when its owner's journal is deleted. */
export function entriesOfListChange({ before, after, kind }: Change<TodoList>): HistoryEntry[] {
  if (before && after && before.ownerId !== after.ownerId) return [];
  const { ownerId, id: listId, name } = (after ?? before) as TodoList;
  const reversal: Reversal = before
    ? { by: 'noting', hook: LIST_CHANGE, before: { before, after } }
    : { by: 'removingList', name };
  return [
    { ownerId, listId, kind, title: kind ? name : null, fields: before && after ? ['name'] : [], reversal },
  ];
}
