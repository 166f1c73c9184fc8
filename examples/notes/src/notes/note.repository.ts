import type { Stored, TodoId, UserId } from 'strata-server';
import { token } from 'strata-server/kit';
import type { Note } from './note.js';

export interface NoteRepository {
  ofTodos(owner: UserId, todoIds: readonly TodoId[]): Stored<Note[]>;
  /** Gives false, and changes nothing, if the owner has a note with this text. */
  insert(note: Note): Stored<boolean>;
}
export const NOTE_REPOSITORY = token<NoteRepository>('NoteRepository');
