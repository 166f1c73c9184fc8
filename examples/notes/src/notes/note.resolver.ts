import { Args, Mutation, Resolver, Subscription } from '@nestjs/graphql';
import type { Actor } from 'strata-server';
import { eventItself, Me, unwrap } from 'strata-server/kit';
import { NoteEvents } from './note-events.js';
import type { Note } from './note.js';
import { NoteService } from './note.service.js';
import { NoteType } from './note.type.js';

@Resolver(() => NoteType)
export class NoteResolver {
  constructor(
    private readonly notes: NoteService,
    private readonly events: NoteEvents,
  ) {}

  @Mutation(() => NoteType, { description: 'Adds a note, and a todo to follow it up.' })
  createNote(@Me() actor: Actor, @Args('text') text: string): Promise<Note> {
    return unwrap(this.notes.create(actor, { text }));
  }

  @Subscription(() => NoteType, { resolve: eventItself, description: 'Each note that you add.' })
  noteCreated(@Me() actor: Actor): AsyncIterable<Note> {
    return this.events.watch(actor);
  }
}
