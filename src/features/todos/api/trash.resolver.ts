import { Args, Field, ID, Int, Mutation, ObjectType, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import { connectionType, PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { Derived } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import type { Todo } from '../model/todo.js';
import type { Deletion } from '../model/deletion.js';
import { TrashService } from '../services/trash.service.js';
import { OperationIdArg, TodoIdArg } from './arguments.types.js';
import { TodoType } from './todo.types.js';

@ObjectType('TrashedTodo', {
  registerIn: StrataTypes,
  description: 'A deleted todo, which can be restored for 30 days.',
})
class TrashedTodoType {
  @Field(() => ID, { description: "The todo's id." })
  @Derived((deletion: Deletion) => deletion.todoId)
  id!: string;

  @Field({ description: 'Its title.' })
  title!: string;

  @Field(() => Int, { description: 'How many todos went with it, on all levels.' })
  subtaskCount!: number;

  @Field(() => DateTimeScalar, { description: 'When it was deleted.' })
  deletedAt!: number;
}

const TrashConnection = connectionType('Trash', TrashedTodoType, ['deleted todo', 'deleted todos']);

@Resolver()
@OpenToApiTokens()
export class TrashResolver {
  constructor(private readonly service: TrashService) {}

  @Query(() => TrashConnection, { description: 'Your deleted todos, last deleted first.' })
  trash(
    @Me() actor: Actor,
    @Args({ type: () => PageArgs }) page: Readonly<PageArgs>,
  ): Promise<Page<Deletion>> {
    return unwrap(this.service.page(actor, page));
  }

  @Mutation(() => TodoType, {
    description: 'Brings a todo back with its subtasks, but without a list or a parent that has gone.',
  })
  restoreTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.service.restore(actor, id, { operationId }));
  }

  @Mutation(() => Int, {
    description: 'Deletes for good all in the trash that you own, and gives how many of those it listed.',
  })
  emptyTrash(@Me() actor: Actor): Promise<number> {
    return unwrap(this.service.empty(actor));
  }
}
