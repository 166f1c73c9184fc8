import type { Provider } from '@nestjs/common';
import {
  Journal,
  TodoAccess,
  TodoEditor,
  TodoEvents,
  TodoFiling,
  TodoListService,
  TodoMover,
  TodoTree,
  TodoWriter,
  Trash,
} from '../features/todos/index.js';
import { Quota } from '../features/users/index.js';

/** What the services of todos have in common, beside the core and the repositories. */
export function todoProviders(): Provider[] {
  return [
    Quota,
    Journal,
    Trash,
    TodoAccess,
    TodoEditor,
    TodoEvents,
    TodoFiling,
    TodoListService,
    TodoMover,
    TodoTree,
    TodoWriter,
  ];
}
