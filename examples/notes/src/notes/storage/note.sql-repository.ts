import type { Stored, TodoId, UserId } from 'strata-server';
import type { SqlStore } from 'strata-server/kit';
import { In } from 'typeorm';
import type { Note } from '../note.js';
import type { NoteRepository } from '../note.repository.js';
import { NoteEntity } from './note.entity.js';

export class SqlNoteRepository implements NoteRepository {
  constructor(private readonly store: SqlStore) {}

  ofTodos(ownerId: UserId, todoIds: readonly TodoId[]): Stored<Note[]> {
    return this.store.read(({ manager }) => manager.findBy(NoteEntity, { ownerId, todoId: In(todoIds) }));
  }

  insert(note: Note): Stored<boolean> {
    return this.store.write(async ({ manager }) => {
      if (await manager.existsBy(NoteEntity, { ownerId: note.ownerId, text: note.text })) return false;
      await manager.insert(NoteEntity, note);
      return true;
    });
  }
}
