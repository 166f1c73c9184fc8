// Released names of todos, their files and sharing.

export {
  /** @deprecated Use `SharingService`. */
  Roster,
} from '../features/sharing/roster.js';
export {
  /** @deprecated Use `SharingService`. */
  type Invitation,
  /** @deprecated Use `SharingService`. */
  type ListMember,
} from '../features/sharing/sharing.service.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryMembershipRepository,
} from '../features/sharing/storage/membership.memory-repository.js';
export {
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  TodoMatcher,
} from '../features/todo-files/import/todo-matcher.js';
export {
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  homeOf,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  inboxOf,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  Reach,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type Grant,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type Home,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type ListHome,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type Scope,
} from '../features/todos/access/reach.js';
export {
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  TodoAccess,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type Grants,
} from '../features/todos/access/todo-access.js';
export {
  /** @deprecated Use Nest's `Field` or `Args`. */
  OperationIdArg,
  /** @deprecated Use `IdArg` from `strata-server/kit`. */
  TodoIdArg,
} from '../features/todos/api/arguments.types.js';
export {
  /** @deprecated Use `AssignmentService`. */
  assignmentOf,
  /** @deprecated Use `AssignmentService`. */
  type Assignment,
} from '../features/todos/assignment.js';
export {
  /** @deprecated Use `TodoService`. */
  isDone,
} from '../features/todos/completion.js';
export {
  /** @deprecated Use `UndoService`. */
  digestOf,
} from '../features/todos/history/differences.js';
export {
  /** @deprecated Use `ActivityService` and `SyncService`. */
  START_OVER,
  /** @deprecated Use `ActivityService` and `SyncService`. */
  type Entry,
} from '../features/todos/history/entry.js';
export {
  /** @deprecated Use `ActivityService` and `SyncService`. */
  Journal,
} from '../features/todos/history/journal.js';
export {
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  JOURNAL_REPOSITORY,
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  type JournalRepository,
} from '../features/todos/history/journal.repository.js';
export {
  /** @deprecated Use `TodoService`. */
  neverStale,
  /** @deprecated Use `TodoService`. */
  Operation,
} from '../features/todos/history/operation.js';
export {
  /** @deprecated Use `UndoService`. */
  Reverser,
} from '../features/todos/history/reverser.js';
export {
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type TodoStep,
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type TodoWatcher,
} from '../features/todos/history/todo-watcher.js';
export {
  /** @deprecated Use `TodoListService`. */
  MAX_LIST_NAME,
  /** @deprecated Use `TodoListService`. */
  MAX_LISTS,
  /** @deprecated Use `TodoListService`. */
  TOO_MANY_LISTS,
} from '../features/todos/lists/todo-list.js';
export {
  /** @deprecated Use `TodoListService`. */
  findLists,
} from '../features/todos/lists/todo-list.repository.js';
export {
  /** @deprecated Use `TodoService`. */
  distinctTags,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  searchText,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  tagKey,
} from '../features/todos/matching.js';
export {
  /** @deprecated Use `TodoOrderService`. */
  POSITION_GAP,
} from '../features/todos/order/positions.js';
export {
  /** @deprecated Implement the required methods of `TodoRepository`. */
  extrasOf,
} from '../features/todos/queries/todo-extras.js';
export {
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  dueKey,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  dueKind,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  keyOf,
} from '../features/todos/queries/todo-query.js';
export {
  /** @deprecated Use `TodoQueryService`. */
  TodoReader,
  /** @deprecated Use `TodoQueryService`. */
  type TodosWithin,
} from '../features/todos/queries/todo-reader.js';
export {
  /** @deprecated Use `TodoQueryService`. */
  TodoView,
} from '../features/todos/queries/todo-view.js';
export {
  /** @deprecated Use `TodoQueryService`. */
  weightOfPage,
  /** @deprecated Use `TodoQueryService`. */
  type SkimmedTodo,
  /** @deprecated Use `TodoQueryService`. */
  type TodoSelection,
  /** @deprecated Use `TodoQueryService`. */
  type TodoSet,
  /** @deprecated Use `TodoQueryService`. */
  bytesOf,
  /** @deprecated Use `TodoQueryService`. */
  isWhole,
} from '../features/todos/queries/todo-weight.js';
export {
  /** @deprecated Use `QuickAddService`. */
  type ParsedTodo,
} from '../features/todos/quick-add/read-line.js';
export {
  /** @deprecated Use `QuickAddService`. */
  type TextSpan,
} from '../features/todos/quick-add/words.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryJournalRepository,
} from '../features/todos/storage/journal.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryTodoListRepository,
} from '../features/todos/storage/todo-list.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryTodoRepository,
} from '../features/todos/storage/todo.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryTrashRepository,
} from '../features/todos/storage/trash.memory-repository.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoEditor,
  /** @deprecated Use `TodoService`. */
  type Retryable,
} from '../features/todos/todo-editor.js';
export {
  /** @deprecated Use `SyncService`, or the subscriptions of the API. */
  TodoEvents,
  /** @deprecated Use `SyncService`, or the subscriptions of the API. */
  type TodoChange,
} from '../features/todos/todo-events.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoFiling,
} from '../features/todos/todo-filing.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoMover,
} from '../features/todos/todo-mover.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoTree,
} from '../features/todos/todo-tree.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoWriter,
  /** @deprecated Use `TodoService`. */
  type WriteError,
} from '../features/todos/todo-writer.js';
export {
  /** @deprecated Use `TodoService`. */
  MAX_LEVELS,
  /** @deprecated Use `TodoService`. */
  MAX_NOTES,
  /** @deprecated Use `TodoService`. */
  MAX_TAG,
  /** @deprecated Use `TodoService`. */
  MAX_TAGS,
  /** @deprecated Use `TodoService`. */
  MAX_TITLE,
  /** @deprecated Use the type `Priority`. */
  PRIORITIES,
  /** @deprecated Use `TodoService`. */
  spotOf,
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  withFacet,
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type Facets,
  /** @deprecated Use `TodoService`. */
  type Spot,
} from '../features/todos/todo.js';
export {
  /** @deprecated Implement the required methods of `TodoRepository`. */
  type SharedReads,
  /** @deprecated Implement the required methods of `TodoRepository`. */
  type TodoExtras,
} from '../features/todos/todo.repository.js';
export {
  /** @deprecated Use `TrashService`. */
  type Deletion,
} from '../features/todos/trash/deletion.js';
export {
  /** @deprecated Use `TrashService`. */
  Trash,
} from '../features/todos/trash/trash.js';
export {
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  TRASH_REPOSITORY,
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  type TrashRepository,
} from '../features/todos/trash/trash.repository.js';
