import type { Stored, TodoId, UserId } from 'strata-server';
import type { MemoryStore, MemoryTable } from 'strata-server/kit';
import type { Note } from '../note.js';
import type { NoteRepository } from '../note.repository.js';

export class MemoryNoteRepository implements NoteRepository {
  private readonly notes: MemoryTable<Note>;

  constructor(private readonly store: MemoryStore) {
    this.notes = store.ownedTable();
  }

  ofTodos(owner: UserId, todoIds: readonly TodoId[]): Stored<Note[]> {
    return this.store.read(() => this.notes.ownedBy(owner).filter(({ todoId }) => todoIds.includes(todoId)));
  }

  insert(note: Note): Stored<boolean> {
    return this.store.write(() => {
      const taken = this.notes.ownedBy(note.ownerId).some(({ text }) => text === note.text);
      return !taken && this.notes.insert(note);
    });
  }
}
