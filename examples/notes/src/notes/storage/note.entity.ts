import type { TodoId, UserId } from 'strata-server';
import { Column, Entity, Index, PrimaryColumn } from 'typeorm';
import type { Note, NoteId } from '../note.js';

@Entity('notes')
@Index('notes_by_todo', ['ownerId', 'todoId'])
export class NoteEntity implements Note {
  @PrimaryColumn('uuid')
  id: NoteId;

  /** Only the migration has its foreign key: TypeORM lets no class refer to an `EntitySchema`, as `users` is. */
  @Column('uuid', { name: 'owner_id' })
  ownerId: UserId;

  @Column('uuid', { name: 'todo_id' })
  todoId: TodoId;

  @Column('text')
  text: string;
}
