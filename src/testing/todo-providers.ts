import type { Provider } from '@nestjs/common';
import { JOURNAL_EXTRAS_PROVIDER } from '../compat/todos/journal-adapter.js';
import { FOLLOW_OVERRIDES } from '../compat/todos/renamed-methods.js';
import { COMPLETION_REPOSITORY } from '../features/todos/ports/completion.repository.js';
import { TodoAccess } from '../features/todos/read/todo-access.js';
import { TodoListService } from '../features/todos/services/todo-list.service.js';
import { MemoryCompletionRepository } from '../features/todos/storage/completion.memory-repository.js';
import { SqlCompletionRepository } from '../features/todos/storage/completion.sql-repository.js';
import { CompletionLog } from '../features/todos/write/completion-log.js';
import { Journal } from '../features/todos/write/journal.js';
import { OccurrenceCommands } from '../features/todos/write/occurrence-commands.js';
import { TodoCommands } from '../features/todos/write/todo-commands.js';
import { TodoEvents } from '../features/todos/write/todo-events.js';
import { TodoMover } from '../features/todos/write/todo-mover.js';
import { TodoPlacer } from '../features/todos/write/todo-placer.js';
import { TodoTransactions } from '../features/todos/write/todo-transactions.js';
import { TodoTree } from '../features/todos/write/todo-tree.js';
import { Trash } from '../features/todos/write/trash.js';
import { Quota } from '../features/users/index.js';
import { provideRepository } from '../platform/database/store.js';

/** Lists the providers that the services of todos share, beside the core and the repositories. */
export function todoProviders(): Provider[] {
  return [
    Quota,
    provideRepository(COMPLETION_REPOSITORY, {
      memory: MemoryCompletionRepository,
      sql: SqlCompletionRepository,
    }),
    CompletionLog,
    OccurrenceCommands,
    Journal,
    JOURNAL_EXTRAS_PROVIDER,
    Trash,
    FOLLOW_OVERRIDES,
    TodoAccess,
    TodoTransactions,
    TodoEvents,
    TodoPlacer,
    TodoListService,
    TodoMover,
    TodoTree,
    TodoCommands,
  ];
}
