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
import type { Relation } from '../../../platform/graphql/relation.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import { TodoAccess } from '../access/todo-access.js';
import { relationFrom } from './relation-from.js';
import type { OpenCount, TodoList } from '../lists/todo-list.js';
import { TodoEvents } from '../todo-events.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { LIST_NAME, TodoListType } from './todo-list.types.js';

const ListIdArg = IdArg("The list's id.");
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
      (reach, ids) => service.countOpen(reach, ids),
      (open) => open.listId,
    );
  }

  @Query(() => [TodoListType], { description: 'Your lists and those shared with you, oldest first.' })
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
