import { Context, Info, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { GraphQLResolveInfo } from 'graphql';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { Relation, type Related } from '../../../platform/graphql/relation.js';
import type { TodoList, TodoListId } from '../lists/todo-list.js';
import { TodoListService } from '../lists/todo-list.service.js';
import { TodoListType } from './todo-list.types.js';
import { TodoQueryService } from '../queries/todo-query.service.js';
import type { Todo, TodoId } from '../todo.js';
import { TodoType } from './todo.types.js';

@Resolver(() => TodoType)
export class TodoRelationsResolver {
  private readonly listsById = Relation.byId((actor, ids: readonly TodoListId[]) =>
    this.lists.findMany(actor, ids),
  );
  private readonly todosById = Relation.byId((actor, ids: readonly TodoId[], allowance) =>
    this.todos.findMany(actor, ids, allowance),
  );
  private readonly todosByParent = Relation.byKey(
    (actor, ids: readonly TodoId[], allowance) => this.todos.subtasksOf(actor, ids, allowance),
    (subtask) => subtask.parentId,
  );

  constructor(
    private readonly todos: TodoQueryService,
    private readonly lists: TodoListService,
  ) {}

  @ResolveField(() => TodoListType, { nullable: true, description: 'The list that it is in.' })
  list(@Parent() todo: Todo, @Context() context: RequestContext): Related<TodoList> {
    return this.listsById.one(context, todo.listId);
  }

  @ResolveField(() => TodoType, { nullable: true, description: 'The todo that it is a subtask of.' })
  parent(@Parent() todo: Todo, @Context() context: RequestContext): Related<Todo> {
    return this.todosById.one(context, todo.parentId);
  }

  @ResolveField(() => [TodoType], { description: 'Its direct subtasks, in your own order.' })
  subtasks(
    @Parent() todo: Todo,
    @Context() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): Promise<Todo[]> {
    return this.todosByParent.many(context, todo.id, info);
  }
}
