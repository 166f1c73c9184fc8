import {
  Context,
  Field,
  ID,
  ObjectType,
  Parent,
  ResolveField,
  Resolver,
  Subscription,
} from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import { type RequestContext } from '../../../platform/graphql/context.js';
import { enumType, eventItself } from '../../../platform/graphql/schema/fields.js';
import { Relation, type Related } from '../../../platform/graphql/schema/relation.js';
import { TodoQueryService } from '../services/todo-query.service.js';
import { TodoEvents, type ChangeKind, type TodoChange } from '../write/todo-events.js';
import type { Todo, TodoId } from '../model/todo.js';
import { TodoType } from './todo.types.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

const ChangeKindEnum = enumType<ChangeKind>('ChangeKind', 'What happened.', {
  CREATED: 'A todo was added.',
  UPDATED: 'A todo was changed, completed, reopened or moved.',
  DELETED: 'A todo is gone.',
  RESET: 'Many changed at once, or events may have been missed. Refetch.',
});

@ObjectType('TodoChange', { registerIn: StrataTypes, description: 'A committed change to your todos.' })
class TodoChangeType {
  @Field(() => ChangeKindEnum, { description: 'What happened.' })
  kind!: ChangeKind;

  @Field(() => ID, { nullable: true, description: 'To which todo. Null for RESET.' })
  todoId!: string | null;
}

@Resolver(() => TodoChangeType)
@OpenToApiTokens()
export class TodoChangeResolver {
  private readonly todos = Relation.byId((actor, ids: readonly TodoId[], allowance) =>
    this.queries.findMany(actor, ids, allowance),
  );

  constructor(
    private readonly events: TodoEvents,
    private readonly queries: TodoQueryService,
  ) {}

  @Subscription(() => TodoChangeType, { resolve: eventItself, description: 'Each change to your todos.' })
  todoChanged(@Me() actor: Actor): AsyncIterable<TodoChange> {
    return this.events.watch(actor);
  }

  @ResolveField(() => TodoType, { nullable: true, description: 'The todo as it is now. Null if it is gone.' })
  todo(@Parent() change: TodoChange, @Context() context: RequestContext): Related<Todo> {
    return this.todos.one(context, change.kind === 'DELETED' ? null : change.todoId);
  }
}
