import { Inject, Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import {
  IDS,
  TodoService,
  type Actor,
  type DomainError,
  type Ids,
  type Stored,
  type TodoId,
} from 'strata-server';
import { ensure, steps, UNIT_OF_WORK, validate, type UnitOfWork } from 'strata-server/kit';
import { NoteEvents } from './note-events.js';
import { DUPLICATE_NOTE, newNote, type DuplicateNote, type Note } from './note.js';
import { NOTE_REPOSITORY, type NoteRepository } from './note.repository.js';

@Injectable()
export class NoteService {
  constructor(
    @Inject(NOTE_REPOSITORY) private readonly notes: NoteRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(IDS) private readonly ids: Ids,
    private readonly todos: TodoService,
    private readonly events: NoteEvents,
  ) {}

  /** With a todo to follow it up. They share a unit of work, so a refused note leaves no todo behind. */
  create(actor: Actor, input: { readonly text: string }): ResultAsync<Note, DuplicateNote | DomainError> {
    return validate(newNote, input).asyncAndThen(({ text }) =>
      this.unitOfWork.run(actor.id, () =>
        steps(this, async function* () {
          const todo = yield* this.todos.create(actor, { title: `Follow up: ${text}` });
          const note: Note = { id: this.ids.next(), ownerId: actor.id, todoId: todo.id, text };
          yield* ensure(yield* this.notes.insert(note), DUPLICATE_NOTE);
          yield* this.events.announce(note);
          return ok(note);
        }),
      ),
    );
  }

  ofTodos(actor: Actor, todoIds: readonly TodoId[]): Stored<Note[]> {
    return this.notes.ofTodos(actor.id, todoIds);
  }
}
