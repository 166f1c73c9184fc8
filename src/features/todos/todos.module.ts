import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../platform/core/also-a-layer.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { AuthModule } from '../auth/auth.module.js';
import { UsersModule } from '../users/users.module.js';
import { TodoAccess } from './access/todo-access.js';
import { ActivityResolver } from './api/activity.resolver.js';
import { QuickAddResolver } from './api/quick-add.resolver.js';
import { SyncResolver } from './api/sync.resolver.js';
import { TagResolver } from './api/tag.resolver.js';
import { TodoChangeResolver } from './api/todo-change.resolver.js';
import { TodoListResolver } from './api/todo-list.resolver.js';
import { TodoRelationsResolver } from './api/todo-relations.resolver.js';
import { TodoResolver } from './api/todo.resolver.js';
import { TrashResolver } from './api/trash.resolver.js';
import { ActivityService } from './history/activity.service.js';
import { Journal } from './history/journal.js';
import { JOURNAL_REPOSITORY } from './history/journal.repository.js';
import { Reverser } from './history/reverser.js';
import { TodoCleanup } from './history/todo-cleanup.js';
import { UndoService } from './history/undo.service.js';
import { TODO_LIST_REPOSITORY } from './lists/todo-list.repository.js';
import { TodoListService } from './lists/todo-list.service.js';
import { TodoOrderService } from './order/todo-order.service.js';
import { TagService } from './queries/tag.service.js';
import { TodoQueryService } from './queries/todo-query.service.js';
import { QuickAddService } from './quick-add/quick-add.service.js';
import { EntryEntity, HeadEntity } from './storage/journal.entity.js';
import { MemoryJournalRepository } from './storage/journal.memory-repository.js';
import { SqlJournalRepository } from './storage/journal.sql-repository.js';
import { Todos1797724801000 } from './storage/migrations/1797724801000-todos.js';
import { TodoZones1797811201000 } from './storage/migrations/1797811201000-todo-zones.js';
import { SearchKeys1797811202000 } from './storage/migrations/1797811202000-search-keys.js';
import { TodoHistory1797811300000 } from './storage/migrations/1797811300000-todo-history.js';
import { SharedTodos1797811500000 } from './storage/migrations/1797811500000-shared-todos.js';
import { TodoFacets1797897600000 } from './storage/migrations/1797897600000-todo-facets.js';
import { DeletedTodoIds1798070400000 } from './storage/migrations/1798070400000-deleted-todo-ids.js';
import { TagUseEntity } from './storage/tag-use.entity.js';
import { TodoListEntity } from './storage/todo-list.entity.js';
import { MemoryTodoListRepository } from './storage/todo-list.memory-repository.js';
import { SqlTodoListRepository } from './storage/todo-list.sql-repository.js';
import { TodoEntity } from './storage/todo.entity.js';
import { MemoryTodoRepository } from './storage/todo.memory-repository.js';
import { SqlTodoRepository } from './storage/todo.sql-repository.js';
import { DeletedTodoEntity, DeletionEntity } from './storage/trash.entity.js';
import { MemoryTrashRepository } from './storage/trash.memory-repository.js';
import { SqlTrashRepository } from './storage/trash.sql-repository.js';
import { SyncService } from './sync/sync.service.js';
import { TodoEditor } from './todo-editor.js';
import { TodoEvents } from './todo-events.js';
import { TodoFiling } from './todo-filing.js';
import { TodoMover } from './todo-mover.js';
import { TodoTree } from './todo-tree.js';
import { TodoWriter } from './todo-writer.js';
import { TODO_REPOSITORY } from './todo.repository.js';
import { TodoService } from './todo.service.js';
import { Trash } from './trash/trash.js';
import { TRASH_REPOSITORY } from './trash/trash.repository.js';
import { TrashService } from './trash/trash.service.js';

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
      ],
      migrations: [
        Todos1797724801000,
        TodoZones1797811201000,
        SearchKeys1797811202000,
        TodoHistory1797811300000,
        SharedTodos1797811500000,
        TodoFacets1797897600000,
        DeletedTodoIds1798070400000,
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
    TodoAccess,
    TodoFiling,
    TodoMover,
    TodoEvents,
    TodoEditor,
    TodoTree,
    TodoService,
    TodoQueryService,
    TodoOrderService,
    TodoListService,
    Journal,
    TodoWriter,
    Trash,
    TrashService,
    ActivityService,
    Reverser,
    UndoService,
    SyncService,
    TagService,
    TodoCleanup,
    ActivityResolver,
    TrashResolver,
    SyncResolver,
    TagResolver,
    TodoResolver,
    TodoRelationsResolver,
    TodoChangeResolver,
    TodoListResolver,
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
    TodoEditor,
    TodoWriter,
    Trash,
    TrashService,
    ActivityService,
    UndoService,
    SyncService,
    TagService,
    TODO_REPOSITORY,
    TODO_LIST_REPOSITORY,
    QuickAddService,
  ],
})
@AlsoALayer
export class TodosModule {}
