import type { Id, TodoId, UserId } from 'strata-server';
import { trimmedText } from 'strata-server/kit';
import { z } from 'zod';

export type NoteId = Id<'note'>;

export interface Note {
  readonly id: NoteId;
  readonly ownerId: UserId;
  /** The todo may have been deleted since. */
  readonly todoId: TodoId;
  readonly text: string;
}

export const newNote = z.object({ text: trimmedText(1, 200) });

export const DUPLICATE_NOTE = {
  kind: 'DuplicateNote',
  code: 'DUPLICATE_NOTE',
  message: 'You have that note already.',
} as const;
export type DuplicateNote = typeof DUPLICATE_NOTE;
