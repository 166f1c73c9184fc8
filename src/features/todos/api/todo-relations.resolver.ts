import { ResolveField, Resolver } from '@nestjs/graphql';
import type { GraphQLResolveInfo } from 'graphql';
import type { RequestContext } from '../../../platform/graphql/context.js';
import type { Related, Relation } from '../../../platform/graphql/schema/relation.js';
import { TodoAccess } from '../read/todo-access.js';
import { relationFrom } from './relation-from.js';
import type { TodoList } from '../model/todo-list.js';
import { TodoListService } from '../services/todo-list.service.js';
import { TodoListType } from './todo-list.types.js';
import { TodoQueryService } from '../services/todo-query.service.js';
import type { Todo } from '../model/todo.js';
import { TodoType } from './todo.types.js';

/** Its methods run for every row of a page. Without parameter decorators, Nest calls them directly. */
@Resolver(() => TodoType)
export class TodoRelationsResolver {
  private readonly lists: Relation<Todo, TodoList>;
  private readonly parents: Relation<Todo, Todo>;
  private readonly children: Relation<Todo, Todo>;

  constructor(access: TodoAccess, todos: TodoQueryService, lists: TodoListService) {
    this.lists = relationFrom(
      access,
      (todo: Todo) => todo.listId,
      (permissions, ids) => lists.findMany(permissions, ids),
      (list) => list.id,
    );
    this.parents = relationFrom(
      access,
      (todo: Todo) => todo.parentId,
      (...asked) => todos.findMany(...asked),
      (parent) => parent.id,
    );
    this.children = relationFrom(
      access,
      (todo: Todo) => todo.id,
      (...asked) => todos.subtasksOf(...asked),
      (subtask) => subtask.parentId,
    );
  }

  @ResolveField(() => TodoListType, { nullable: true, description: 'The list that it is in.' })
  list(todo: Todo, _: object, context: RequestContext): Related<TodoList> {
    return this.lists.one(context, todo.listId && todo);
  }

  @ResolveField(() => TodoType, {
    nullable: true,
    description: 'The todo that it is a subtask of, if you can see that.',
  })
  parent(todo: Todo, _: object, context: RequestContext): Related<Todo> {
    return this.parents.one(context, todo.parentId && todo);
  }

  @ResolveField(() => [TodoType], { description: 'Its direct subtasks, in your own order.' })
  subtasks(todo: Todo, _: object, context: RequestContext, info: GraphQLResolveInfo): Promise<Todo[]> {
    return this.children.many(context, todo, info);
  }
}
