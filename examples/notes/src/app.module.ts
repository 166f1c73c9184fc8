import { Module } from '@nestjs/common';
import { StrataModule } from 'strata-server';
import { NotesModule } from './notes/notes.module.js';

@Module({ imports: [StrataModule.forRoot(), NotesModule] })
export class AppModule {}
