// The readers were released with constructors that take a `TodoRepository`.

import type { Permissions } from '../../features/todos/model/permissions.js';
import type { TodoRepository } from '../../features/todos/ports/todo.repository.js';
import { TodoReader } from '../../features/todos/read/todo-reader.js';
import { VisibleTodos } from '../../features/todos/read/visible-todos.js';
import { completeTodos } from './store-adapter.js';

export class TodoView extends VisibleTodos {
  /** Says whether long text can be left in the store. */
  readonly canSkim: boolean;

  constructor(todos: TodoRepository, reach: Permissions) {
    super(completeTodos(todos), reach);
    this.canSkim = todos.extras !== undefined;
  }
}

export class ReleasedTodoReader extends TodoReader {
  /** Says whether long text can be left in the store. */
  readonly canSkim: boolean;

  constructor(todos: TodoRepository, reach: Permissions) {
    super(completeTodos(todos), reach);
    this.canSkim = todos.extras !== undefined;
  }
}
