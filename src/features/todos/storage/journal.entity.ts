import { EntitySchema } from 'typeorm';
import type { UserId } from '../../../platform/identity/actor.js';
import { column, nullable, primary, writeOnly } from '../../../platform/database/sql/columns.js';
import type { JournalEntry, Head } from '../model/journal-entry.js';

// These tables have no foreign key to the users or the todos, which a host may keep in a store of its own.

export interface EntryRow extends Omit<JournalEntry, 'fields' | 'undone'> {
  /** The names have commas between them. */
  readonly fields: string;
  readonly undone: number;
  /** The head's `bytes`, or for another actor's entry its `othersBytes`, up to and including this entry. */
  readonly bytes: number;
  /** It is stored as JSON. */
  readonly closing: string | null;
  /** It is stored as JSON, and comes last because it may hold long notes. */
  readonly reversal: string | null;
}

const SHOWN = 'kind IS NOT NULL';
export const OF_OTHERS = 'actor_id <> owner_id';
export const DELETED_LIST = "kind = 'DELETED' AND todo_id IS NULL";

export const EntryEntity = new EntitySchema<EntryRow>({
  name: 'todo_journal',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    number: primary('number', 'bigint'),
    id: column('id', 'uuid'),
    operationId: column('operation_id', 'uuid'),
    actorId: column('actor_id', 'uuid'),
    at: column('at', 'bigint'),
    kind: nullable('kind', 'text'),
    todoId: nullable('todo_id', 'uuid'),
    listId: nullable('list_id', 'uuid'),
    fields: column('fields', 'text'),
    occurrence: nullable('occurrence', 'text'),
    undone: column('undone', 'integer'),
    bytes: writeOnly(column('bytes', 'bigint')),
    title: nullable('title', 'text'),
    closing: writeOnly(nullable('closing', 'text')),
    reversal: writeOnly(nullable('reversal', 'text')),
  },
  indices: [
    { name: 'todo_journal_shown', columns: ['ownerId', 'number'], where: SHOWN },
    { name: 'todo_journal_by_kind', columns: ['ownerId', 'kind', 'number'], where: SHOWN },
    {
      name: 'todo_journal_by_list',
      columns: ['ownerId', 'listId', 'number'],
      where: `${SHOWN} AND list_id IS NOT NULL`,
    },
    // New ids sort last. With the id first, the writes of one commit share a page instead of changing one each.
    { name: 'todo_journal_by_todo', columns: ['todoId', 'ownerId', 'number'], where: SHOWN },
    {
      name: 'todo_journal_by_operation',
      columns: ['operationId', 'ownerId', 'number'],
      where: 'closing IS NOT NULL',
    },
    { name: 'todo_journal_of_others', columns: ['ownerId', 'number'], where: OF_OTHERS },
    { name: 'todo_journal_deleted_lists', columns: ['listId'], where: DELETED_LIST },
    { name: 'todo_journal_expiry', columns: ['at'] },
  ],
});

interface HeadRow extends Omit<Head, 'othersBytes'> {
  readonly ownerId: UserId;
  readonly othersBytes: number | null;
}

export const HeadEntity = new EntitySchema<HeadRow>({
  name: 'todo_journal_heads',
  columns: {
    ownerId: primary('owner_id', 'uuid'),
    number: column('number', 'bigint'),
    entryId: column('entry_id', 'uuid'),
    bytes: column('bytes', 'bigint'),
    othersBytes: nullable('others_bytes', 'bigint'),
  },
});
