import { Args, Context, ID, Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/core/actor.js';
import type { Page } from '../../../platform/core/paging.js';
import { Me } from '../../../platform/graphql/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { IdArg } from '../../../platform/graphql/fields.js';
import { allowanceOf } from '../../../platform/graphql/limits/operation-allowance.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import { TodoOrderService } from '../order/todo-order.service.js';
import { TodoQueryService } from '../queries/todo-query.service.js';
import type { Todo } from '../todo.js';
import { TodoService } from '../todo.service.js';
import { TodosArgs } from './todo-page.types.js';
import { CreateTodoInput, TodoConnection, TodoType, UpdateTodoInput } from './todo.types.js';

const TodoIdArg = IdArg("The todo's id.");
const VersionArg = Args('expectedVersion', {
  type: () => Int,
  nullable: true,
  description: 'The `version` that you last read. If the todo has changed since, the answer is CONFLICT.',
});

@Resolver(() => TodoType)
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
  ): Promise<Todo> {
    return unwrap(this.service.create(actor, input));
  }

  @Mutation(() => TodoType, { description: 'Changes the given fields of a todo.' })
  updateTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @Args('input', { type: () => UpdateTodoInput, description: 'What to change.' })
    input: Readonly<UpdateTodoInput>,
    @VersionArg expectedVersion?: number | null,
  ): Promise<Todo> {
    return unwrap(this.service.update(actor, id, input, expectedVersion));
  }

  @Mutation(() => TodoType, {
    description:
      'Marks a todo as done. One that repeats moves to its next date instead, and its subtasks reopen.',
  })
  completeTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @VersionArg expectedVersion?: number | null,
  ): Promise<Todo> {
    return unwrap(this.service.complete(actor, id, expectedVersion));
  }

  @Mutation(() => TodoType, { description: 'Marks a todo as open. One that is open stays as it is.' })
  reopenTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @VersionArg expectedVersion?: number | null,
  ): Promise<Todo> {
    return unwrap(this.service.reopen(actor, id, expectedVersion));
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
  ): Promise<Todo> {
    return unwrap(this.order.move(actor, id, afterId));
  }

  @Mutation(() => ID, { description: 'Deletes a todo with its subtasks, and gives its id.' })
  deleteTodo(@Me() actor: Actor, @TodoIdArg id: string): Promise<string> {
    return unwrap(this.service.remove(actor, id));
  }
}
