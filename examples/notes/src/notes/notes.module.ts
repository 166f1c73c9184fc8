import { Module } from '@nestjs/common';
import { TodosModule } from 'strata-server';
import { DatabaseModule, provideRepository } from 'strata-server/kit';
import { NoteEvents } from './note-events.js';
import { NOTE_REPOSITORY } from './note.repository.js';
import { NoteResolver } from './note.resolver.js';
import { NoteService } from './note.service.js';
import { Notes1800000000000 } from './storage/1800000000000-notes.js';
import { NoteEntity } from './storage/note.entity.js';
import { MemoryNoteRepository } from './storage/note.memory-repository.js';
import { SqlNoteRepository } from './storage/note.sql-repository.js';
import { TodoNoteResolver } from './todo-note.resolver.js';

@Module({
  imports: [
    DatabaseModule.forFeature({ entities: [NoteEntity], migrations: [Notes1800000000000] }),
    TodosModule,
  ],
  providers: [
    provideRepository(NOTE_REPOSITORY, { memory: MemoryNoteRepository, sql: SqlNoteRepository }),
    NoteEvents,
    NoteService,
    NoteResolver,
    TodoNoteResolver,
  ],
  exports: [NoteService],
})
export class NotesModule {}
