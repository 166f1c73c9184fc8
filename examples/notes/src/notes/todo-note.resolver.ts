import { Context, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Todo, TodoId } from 'strata-server';
import { Relation, TodoType, type Related, type RequestContext } from 'strata-server/kit';
import type { Note } from './note.js';
import { NoteService } from './note.service.js';
import { NoteType } from './note.type.js';

@Resolver(() => TodoType)
export class TodoNoteResolver {
  private readonly notesByTodo = Relation.byKey(
    (actor, todoIds: readonly TodoId[]) => this.notes.ofTodos(actor, todoIds),
    (note) => note.todoId,
  );

  constructor(private readonly notes: NoteService) {}

  @ResolveField(() => NoteType, { nullable: true, description: 'The note that it follows up.' })
  origin(@Parent() todo: Todo, @Context() context: RequestContext): Related<Note> {
    return this.notesByTodo.one(context, todo.id);
  }
}
