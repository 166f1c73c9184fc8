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
import type { Actor } from '../../../platform/core/actor.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access.guard.js';
import { type RequestContext } from '../../../platform/graphql/context.js';
import { Cost, IdArg } from '../../../platform/graphql/fields.js';
import { Relation } from '../../../platform/graphql/relation.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import type { TodoList, TodoListId } from '../lists/todo-list.js';
import { TodoEvents } from '../todo-events.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { LIST_NAME, TodoListType } from './todo-list.types.js';

const ListIdArg = IdArg("The list's id.");
const NameArg = Args('name', { description: LIST_NAME });

@Resolver(() => TodoListType)
@OpenToApiTokens()
export class TodoListResolver {
  private readonly openCounts = Relation.byKey(
    (actor, ids: readonly TodoListId[]) => this.service.countOpen(actor, ids),
    (open) => open.listId,
  );

  constructor(
    private readonly service: TodoListService,
    private readonly events: TodoEvents,
  ) {}

  @Query(() => [TodoListType], { description: 'Your lists, oldest first.' })
  @Cost({ items: 100 })
  todoLists(@Me() actor: Actor): Promise<TodoList[]> {
    return unwrap(this.service.all(actor));
  }

  @Mutation(() => TodoListType, { description: 'Adds a list. You may have up to 1,000.' })
  createTodoList(@Me() actor: Actor, @NameArg name: string): Promise<TodoList> {
    return unwrap(this.service.create(actor, name));
  }

  @Mutation(() => TodoListType, { description: 'Gives a list another name.' })
  renameTodoList(@Me() actor: Actor, @ListIdArg id: string, @NameArg name: string): Promise<TodoList> {
    return unwrap(this.service.rename(actor, id, name));
  }

  @Mutation(() => ID, { description: 'Deletes a list, and gives its id. Its todos stay, in no list.' })
  deleteTodoList(@Me() actor: Actor, @ListIdArg id: string): Promise<string> {
    return unwrap(this.service.remove(actor, id));
  }

  @Subscription(() => [TodoListType], {
    description: 'All of your lists, after one has been added, renamed or deleted.',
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
    return (await this.openCounts.one(context, list.id))?.count ?? 0;
  }
}
