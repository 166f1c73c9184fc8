import { Args, Context, ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { allowanceOf } from '../../../platform/graphql/limits/operation-allowance.js';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import type { Actor } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import type { Todo } from '../model/todo.js';
import { TodoOrderService } from '../services/todo-order.service.js';
import { TodoQueryService } from '../services/todo-query.service.js';
import { TodoService } from '../services/todo.service.js';
import { FlagArg, OccurrenceArg, OperationIdArg, TodoIdArg, VersionArg } from './arguments.types.js';
import { TodosArgs } from './todo-page.types.js';
import { CreateTodoInput, TodoConnection, TodoType, UpdateTodoInput } from './todo.types.js';

@Resolver(() => TodoType)
@OpenToApiTokens()
export class TodoResolver {
  constructor(
    private readonly service: TodoService,
    private readonly queries: TodoQueryService,
    private readonly order: TodoOrderService,
  ) {}

  @Query(() => TodoType, { nullable: true, description: 'One of your todos.' })
  todo(@Me() actor: Actor, @TodoIdArg id: string): Promise<Todo> {
    return unwrap(this.service.get(actor, id));
  }

  @Query(() => TodoConnection, { description: 'Your todos.' })
  todos(
    @Me() actor: Actor,
    @Args({ type: () => TodosArgs }) args: Readonly<TodosArgs>,
    @Context() context: RequestContext,
  ): Promise<Page<Todo>> {
    return unwrap(this.queries.page(actor, args, allowanceOf(context)));
  }

  @Mutation(() => TodoType, { description: 'Adds a todo after all others.' })
  createTodo(
    @Me() actor: Actor,
    @Args('input', { type: () => CreateTodoInput, description: 'The new todo.' })
    input: Readonly<CreateTodoInput>,
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.service.create(actor, input, { operationId }));
  }

  @Mutation(() => TodoType, { description: 'Changes the given fields of a todo.' })
  updateTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @Args('input', { type: () => UpdateTodoInput, description: 'What to change.' })
    input: Readonly<UpdateTodoInput>,
    @VersionArg expectedVersion?: number | null,
    @OperationIdArg operationId?: string | null,
    @FlagArg('withSubtasks', 'A new list is that of all below it too.') withSubtasks?: boolean,
  ): Promise<Todo> {
    return unwrap(this.service.update(actor, id, input, expectedVersion, { operationId, withSubtasks }));
  }

  @Mutation(() => [TodoType], { description: 'Makes the same change to all of these todos, or to none.' })
  @Cost({ items: 200 })
  updateTodos(
    @Me() actor: Actor,
    @Args('ids', { type: () => [ID], description: 'Up to 200.' }) ids: string[],
    @Args('input', { type: () => UpdateTodoInput, description: 'What to change.' })
    input: Readonly<UpdateTodoInput>,
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo[]> {
    return unwrap(this.service.updateMany(actor, ids, input, { operationId }));
  }

  @Mutation(() => TodoType, {
    description:
      'Marks a todo as done. One that repeats moves to its next date instead, and its subtasks reopen.',
  })
  completeTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @VersionArg expectedVersion?: number | null,
    @OperationIdArg operationId?: string | null,
    @FlagArg('withSubtasks', 'Completes all below it too, unless it comes round again.')
    withSubtasks?: boolean,
    @FlagArg('catchUp', 'An overdue repeat goes to its first date after today.') catchUp?: boolean,
    @OccurrenceArg occurrence?: string | null,
    @Args('completedAt', {
      type: () => DateTimeScalar,
      nullable: true,
      description:
        'When it was really done. `catchUp` and repeats from completion count from then. A future instant counts as now.',
    })
    completedAt?: Date | null,
  ): Promise<Todo> {
    const options = { operationId, withSubtasks, catchUp, occurrence, completedAt: completedAt?.getTime() };
    return unwrap(this.service.complete(actor, id, expectedVersion, options));
  }

  @Mutation(() => TodoType, { description: 'Marks a todo as open. One that is open stays as it is.' })
  reopenTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @VersionArg expectedVersion?: number | null,
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.service.reopen(actor, id, expectedVersion, { operationId }));
  }

  @Mutation(() => TodoType, { description: 'Moves a todo in your own order. Its list and parent stay.' })
  moveTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @Args('afterId', {
      type: () => ID,
      nullable: true,
      description: 'The todo to follow. Without one: to the top.',
    })
    afterId?: string | null,
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.order.move(actor, id, afterId, { operationId }));
  }

  @Mutation(() => ID, { description: 'Puts a todo into the trash with its subtasks, and gives its id.' })
  deleteTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @OperationIdArg operationId?: string | null,
  ): Promise<string> {
    return unwrap(this.service.remove(actor, id, { operationId }));
  }
}
