import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../compat/also-a-layer.js';
import { JOURNAL_EXTRAS_PROVIDER } from '../../compat/todos/journal-adapter.js';
import { FOLLOW_OVERRIDES } from '../../compat/todos/renamed-methods.js';
import { TODO_STORE_PROVIDERS } from '../../compat/todos/store-adapter.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { AuthModule } from '../auth/index.js';
import { QuickAddResolver, QuickAddService } from '../quick-add/index.js';
import { UsersModule } from '../users/index.js';
import { ActivityResolver } from './api/activity.resolver.js';
import { OccurrenceResolver } from './api/occurrence.resolver.js';
import { SyncResolver } from './api/sync.resolver.js';
import { TagResolver } from './api/tag.resolver.js';
import { TodoChangeResolver } from './api/todo-change.resolver.js';
import { TodoListResolver } from './api/todo-list.resolver.js';
import { TodoRelationsResolver } from './api/todo-relations.resolver.js';
import { TodoResolver } from './api/todo.resolver.js';
import { TrashResolver } from './api/trash.resolver.js';
import { COMPLETION_REPOSITORY } from './ports/completion.repository.js';
import { JOURNAL_REPOSITORY } from './ports/journal.repository.js';
import { TODO_LIST_REPOSITORY } from './ports/todo-list.repository.js';
import { TODO_REPOSITORY } from './ports/todo.repository.js';
import { TRASH_REPOSITORY } from './ports/trash.repository.js';
import { TodoAccess } from './read/todo-access.js';
import { ActivityService } from './services/activity.service.js';
import { CompletionService } from './services/completion.service.js';
import { OccurrenceService } from './services/occurrence.service.js';
import { SyncService } from './services/sync.service.js';
import { TagService } from './services/tag.service.js';
import { TodoCleanup } from './services/todo-cleanup.js';
import { TodoListService } from './services/todo-list.service.js';
import { TodoOrderService } from './services/todo-order.service.js';
import { TodoQueryService } from './services/todo-query.service.js';
import { TodoService } from './services/todo.service.js';
import { TrashService } from './services/trash.service.js';
import { UndoService } from './services/undo.service.js';
import { CompletionEntity } from './storage/completion.entity.js';
import { MemoryCompletionRepository } from './storage/completion.memory-repository.js';
import { SqlCompletionRepository } from './storage/completion.sql-repository.js';
import { EntryEntity, HeadEntity } from './storage/journal.entity.js';
import { MemoryJournalRepository } from './storage/journal.memory-repository.js';
import { SqlJournalRepository } from './storage/journal.sql-repository.js';
import { Todos1797724801000 } from './storage/migrations/1797724801000-todos.js';
import { TodoZones1797811201000 } from './storage/migrations/1797811201000-todo-zones.js';
import { SearchKeys1797811202000 } from './storage/migrations/1797811202000-search-keys.js';
import { TodoHistory1797811300000 } from './storage/migrations/1797811300000-todo-history.js';
import { SharedTodos1797811500000 } from './storage/migrations/1797811500000-shared-todos.js';
import { DeletedTodoIds1798070400000 } from './storage/migrations/1798070400000-deleted-todo-ids.js';
import { ListIds1798156800000 } from './storage/migrations/1798156800000-list-ids.js';
import { Completions1798156900000 } from './storage/migrations/1798156900000-completions.js';
import { SharedJournals1798320000000 } from './storage/migrations/1798320000000-shared-journals.js';
import { TagUseEntity } from './storage/tag-use.entity.js';
import { JSON_COLUMNS } from './storage/todo-columns.js';
import { TodoListEntity } from './storage/todo-list.entity.js';
import { MemoryTodoListRepository } from './storage/todo-list.memory-repository.js';
import { SqlTodoListRepository } from './storage/todo-list.sql-repository.js';
import { TodoEntity } from './storage/todo.entity.js';
import { MemoryTodoRepository } from './storage/todo.memory-repository.js';
import { SqlTodoRepository } from './storage/todo.sql-repository.js';
import { DeletedTodoEntity, DeletionEntity } from './storage/trash.entity.js';
import { MemoryTrashRepository } from './storage/trash.memory-repository.js';
import { SqlTrashRepository } from './storage/trash.sql-repository.js';
import { CompletionLog } from './write/completion-log.js';
import { Journal } from './write/journal.js';
import { OccurrenceCommands } from './write/occurrence-commands.js';
import { Reverser } from './write/reverser.js';
import { TodoCommands } from './write/todo-commands.js';
import { TodoEvents } from './write/todo-events.js';
import { TodoMover } from './write/todo-mover.js';
import { TodoPlacer } from './write/todo-placer.js';
import { TodoTransactions } from './write/todo-transactions.js';
import { TodoTree } from './write/todo-tree.js';
import { Trash } from './write/trash.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [
        TodoListEntity,
        TodoEntity,
        TagUseEntity,
        EntryEntity,
        HeadEntity,
        DeletionEntity,
        DeletedTodoEntity,
        CompletionEntity,
      ],
      migrations: [
        Todos1797724801000,
        TodoZones1797811201000,
        SearchKeys1797811202000,
        TodoHistory1797811300000,
        SharedTodos1797811500000,
        DeletedTodoIds1798070400000,
        ListIds1798156800000,
        Completions1798156900000,
        SharedJournals1798320000000,
        ...Object.values(JSON_COLUMNS).map(({ addedBy }) => addedBy),
      ],
    }),
    UsersModule,
    AuthModule,
  ],
  providers: [
    provideRepository(TODO_REPOSITORY, { memory: MemoryTodoRepository, sql: SqlTodoRepository }),
    provideRepository(TODO_LIST_REPOSITORY, { memory: MemoryTodoListRepository, sql: SqlTodoListRepository }),
    provideRepository(JOURNAL_REPOSITORY, { memory: MemoryJournalRepository, sql: SqlJournalRepository }),
    provideRepository(TRASH_REPOSITORY, { memory: MemoryTrashRepository, sql: SqlTrashRepository }),
    provideRepository(COMPLETION_REPOSITORY, {
      memory: MemoryCompletionRepository,
      sql: SqlCompletionRepository,
    }),
    ...TODO_STORE_PROVIDERS,
    JOURNAL_EXTRAS_PROVIDER,
    FOLLOW_OVERRIDES,
    TodoAccess,
    TodoPlacer,
    TodoMover,
    TodoEvents,
    TodoTransactions,
    TodoTree,
    TodoService,
    TodoQueryService,
    TodoOrderService,
    TodoListService,
    Journal,
    TodoCommands,
    Trash,
    TrashService,
    ActivityService,
    Reverser,
    UndoService,
    SyncService,
    TagService,
    TodoCleanup,
    CompletionLog,
    OccurrenceCommands,
    OccurrenceService,
    CompletionService,
    OccurrenceResolver,
    ActivityResolver,
    TrashResolver,
    SyncResolver,
    TagResolver,
    TodoResolver,
    TodoRelationsResolver,
    TodoChangeResolver,
    TodoListResolver,
    // Quick add is a feature on top of todos, but it was released as a part of this module.
    QuickAddService,
    QuickAddResolver,
  ],
  exports: [
    TodoAccess,
    TodoMover,
    Journal,
    TodoService,
    TodoQueryService,
    TodoOrderService,
    TodoListService,
    TodoEvents,
    TodoTree,
    TodoTransactions,
    TodoCommands,
    Trash,
    TrashService,
    ActivityService,
    UndoService,
    SyncService,
    TagService,
    CompletionLog,
    OccurrenceCommands,
    OccurrenceService,
    CompletionService,
    TODO_REPOSITORY,
    TODO_LIST_REPOSITORY,
    ...TODO_STORE_PROVIDERS.map(({ provide }) => provide),
    QuickAddService,
  ],
})
@AlsoALayer
export class TodosModule {}
