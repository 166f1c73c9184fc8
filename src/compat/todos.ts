// Released names of todos, their files and sharing.

export {
  /** @deprecated Use `SharingService`. */
  ListMembers as Roster,
} from '../features/sharing/list-members.js';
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
  /** @deprecated Use `ImportService`. */
  TodoMatcher,
} from '../features/todo-files/import/todo-matcher.js';
export {
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  locationOf as homeOf,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  inboxOf,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  Permissions as Reach,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type Grant,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type TodoLocation as Home,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type ListLocation as ListHome,
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  type Scope,
} from '../features/todos/model/permissions.js';
export {
  /** @deprecated Use `TodoService` and `TodoListService`, which check access themselves. */
  TodoAccess,
} from '../features/todos/read/todo-access.js';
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
} from '../features/todos/model/assignment.js';
export {
  /** @deprecated Use `TodoService`. */
  isDone,
} from '../features/todos/model/completion.js';
export {
  /** @deprecated Use `UndoService`. */
  digestOf,
} from '../features/todos/model/differences.js';
export {
  /** @deprecated Use `ActivityService` and `SyncService`. */
  START_OVER,
  /** @deprecated Use `ActivityService` and `SyncService`. */
  type JournalEntry as Entry,
} from '../features/todos/model/journal-entry.js';
export {
  /** @deprecated Use `ActivityService` and `SyncService`. */
  Journal,
} from '../features/todos/write/journal.js';
export {
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  JOURNAL_REPOSITORY,
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  type JournalRepository,
} from '../features/todos/ports/journal.repository.js';
export {
  /** @deprecated Use `UndoService`. */
  Reverser,
} from '../features/todos/write/reverser.js';
export {
  /** @deprecated Use `TodoListService`. */
  MAX_LIST_NAME,
  /** @deprecated Use `TodoListService`. */
  MAX_LISTS,
  /** @deprecated Use `TodoListService`. */
  TOO_MANY_LISTS,
} from '../features/todos/model/todo-list.js';
export {
  /** @deprecated Use `TodoService`. */
  distinctTags,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  searchText,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  tagKey,
} from '../features/todos/model/matching.js';
export {
  /** @deprecated Use `TodoOrderService`. */
  POSITION_GAP,
} from '../features/todos/model/positions.js';
export {
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  dueKey,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  dueKind,
  /** @deprecated Only a repository of your own needs it, which may go on using it. */
  keyOf,
} from '../features/todos/model/todo-query.js';
export {
  /** @deprecated Use `TodoQueryService`. */
  type TodosWithin,
} from '../features/todos/read/todo-reader.js';
export {
  /** @deprecated Use `TodoQueryService`. */
  weightOfPage,
  /** @deprecated Use `TodoQueryService`. */
  type TodoSummary as SkimmedTodo,
  /** @deprecated Use `TodoQueryService`. */
  type TodoSelection,
  /** @deprecated Use `TodoQueryService`. */
  type TodoSet,
  /** @deprecated Use `TodoQueryService`. */
  bytesOf,
  /** @deprecated Use `TodoQueryService`. */
  isWhole,
} from '../features/todos/model/todo-summary.js';
export {
  /** @deprecated Use `QuickAddService`. */
  type ParsedTodo,
} from '../features/quick-add/read-line.js';
export {
  /** @deprecated Use `QuickAddService`. */
  type TextSpan,
} from '../features/quick-add/words.js';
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
  /** @deprecated Use `TodoTransactions` from `strata-server/kit`. */
  TodoTransactions as TodoEditor,
  /** @deprecated Use `TodoService`. */
  type Retryable,
} from '../features/todos/write/todo-transactions.js';
export {
  /** @deprecated Use `SyncService`, or the subscriptions of the API. */
  TodoEvents,
  /** @deprecated Use `SyncService`, or the subscriptions of the API. */
  type TodoChange,
} from '../features/todos/write/todo-events.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoPlacer as TodoFiling,
} from '../features/todos/write/todo-placer.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoMover,
} from '../features/todos/write/todo-mover.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoTree,
} from '../features/todos/write/todo-tree.js';
export {
  /** @deprecated Use `TodoService`. */
  TodoCommands as TodoWriter,
  /** @deprecated Use `TodoService`. */
  type WriteError,
} from '../features/todos/write/todo-commands.js';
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
  placementOf as spotOf,
  /** @deprecated Import it from `strata-server/kit`. */
  withFacet,
  /** @deprecated It has no stable replacement yet, so go on using it where you need it. */
  type Facets,
  /** @deprecated Use `TodoService`. */
  type Placement as Spot,
} from '../features/todos/model/todo.js';
export {
  /** @deprecated Use `TrashService`. */
  type Deletion,
} from '../features/todos/model/deletion.js';
export {
  /** @deprecated Use `TrashService`. */
  Trash,
} from '../features/todos/write/trash.js';
export {
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  TRASH_REPOSITORY,
  /** @deprecated Leave it to Strata, and use `ActivityService` and `TrashService`. An override still works. */
  type TrashRepository,
} from '../features/todos/ports/trash.repository.js';
export {
  /** @deprecated Use `TodoTransaction` from `strata-server/kit`. */
  type TodoTransaction as Operation,
} from '../features/todos/write/todo-transaction.js';
export {
  /** @deprecated It is a small internal helper. Keep a copy of your own. */
  neverRefused as neverStale,
} from '../features/todos/write/changes.js';
export {
  /** @deprecated Use `SharingModule`, with a `MEMBERSHIP_REPOSITORY` of your own. */
  type Grants,
} from '../features/todos/ports/grants.js';
export {
  /** @deprecated Use `Change<Todo>` from `strata-server/kit`. */
  type TodoStep,
  /** @deprecated Mark methods with `OnTodoChange` and `OnInvitation` from `strata-server/kit`. */
  type TodoWatcher,
} from './todos/watchers.js';
export {
  /** @deprecated Use `TodoListService`. */
  findLists,
} from './todos/store-adapter.js';
export {
  /** @deprecated Implement the required methods of `TodoRepository`. */
  extrasOf,
} from './todos/scanning.js';
export {
  /** @deprecated Implement the required methods of `TodoRepository`. */
  type SharedReads,
  /** @deprecated Implement the required methods of `TodoRepository`. */
  type TodoExtras,
} from './todos/extras.js';
export {
  /** @deprecated Use `TodoQueryService`. */
  ReleasedTodoReader as TodoReader,
  /** @deprecated Use `TodoQueryService`. */
  TodoView,
} from './todos/readers.js';
