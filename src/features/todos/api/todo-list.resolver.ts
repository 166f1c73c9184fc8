import {
  Args,
  Context,
  ID,
  Int,
  Mutation,
  Parent,
  Query,
  ResolveField,
  Resolver,
  Subscription,
} from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { Cost, IdArg } from '../../../platform/graphql/schema/fields.js';
import type { Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor } from '../../../platform/identity/actor.js';
import type { OpenCount, TodoList } from '../model/todo-list.js';
import { TodoAccess } from '../read/todo-access.js';
import { TodoListService } from '../services/todo-list.service.js';
import { TodoEvents } from '../write/todo-events.js';
import { OperationIdArg } from './arguments.types.js';
import { relationFrom } from './relation-from.js';
import { LIST_NAME, TodoListType } from './todo-list.types.js';

const ListIdArg = IdArg("The list's id.");
const NewIdArg = Args('id', {
  type: () => ID,
  nullable: true,
  description: 'A UUID of your own for the list. CONFLICT if it is taken.',
});
const NameArg = Args('name', { description: LIST_NAME });

@Resolver(() => TodoListType)
@OpenToApiTokens()
export class TodoListResolver {
  private readonly openCounts: Relation<TodoList, OpenCount>;

  constructor(
    private readonly service: TodoListService,
    private readonly events: TodoEvents,
    access: TodoAccess,
  ) {
    this.openCounts = relationFrom(
      access,
      (list: TodoList) => list.id,
      (permissions, ids) => service.countOpen(permissions, ids),
      (open) => open.listId,
    );
  }

  @Query(() => [TodoListType], { description: 'Your lists and those shared with you, oldest first.' })
  @Cost({ items: 100 })
  todoLists(@Me() actor: Actor): Promise<TodoList[]> {
    return unwrap(this.service.all(actor));
  }

  @Mutation(() => TodoListType, { description: 'Adds a list. You may have up to 1,000.' })
  createTodoList(
    @Me() actor: Actor,
    @NameArg name: string,
    @NewIdArg id?: string | null,
    @OperationIdArg operationId?: string | null,
  ): Promise<TodoList> {
    return unwrap(this.service.create(actor, name, { id, operationId }));
  }

  @Mutation(() => TodoListType, { description: 'Gives a list another name.' })
  renameTodoList(
    @Me() actor: Actor,
    @ListIdArg id: string,
    @NameArg name: string,
    @OperationIdArg operationId?: string | null,
  ): Promise<TodoList> {
    return unwrap(this.service.rename(actor, id, name, { operationId }));
  }

  @Mutation(() => ID, {
    description:
      'Deletes a list, and gives its id. Its todos stay, in no list. `undo` brings it back, with its todos and members.',
  })
  deleteTodoList(
    @Me() actor: Actor,
    @ListIdArg id: string,
    @OperationIdArg operationId?: string | null,
  ): Promise<string> {
    return unwrap(this.service.remove(actor, id, { operationId }));
  }

  @Subscription(() => [TodoListType], {
    description: 'All of your lists, after one has been added, renamed, deleted, shared or left.',
    resolve(this: TodoListResolver, actor: Actor) {
      return this.todoLists(actor);
    },
  })
  @Cost({ items: 100 })
  todoListsChanged(@Me() actor: Actor): AsyncIterable<Actor> {
    return this.events.watchLists(actor);
  }

  @ResolveField(() => Int, { description: 'How many of its todos are open, subtasks included.' })
  async openCount(@Parent() list: TodoList, @Context() context: RequestContext): Promise<number> {
    return (await this.openCounts.one(context, list))?.count ?? 0;
  }
}
