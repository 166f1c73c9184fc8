// What other features may use of todos. `TodosModule` is not here: it serves quick add, which imports this file.

export { OperationIdArg, TodoIdArg } from './api/arguments.types.js';
export { DueType, RecurrenceType } from './api/dates.types.js';
export { TodoListType } from './api/todo-list.types.js';
export { PriorityEnum, TodoType, UpdateTodoInput } from './api/todo.types.js';
export { assignmentOf } from './model/assignment.js';
export { type Change, type ChangeNote, entryFor } from './model/change.js';
export type { CompletedOccurrence } from './model/completed-occurrence.js';
export type { Deletion } from './model/deletion.js';
export { digestOf } from './model/differences.js';
export { type JournalEntry, type OperationId, START_OVER } from './model/journal-entry.js';
export { distinctTags, tagKey } from './model/matching.js';
export {
  type Grant,
  inboxOf,
  type ListLocation,
  type ListRole,
  locationOf,
  Permissions,
  type TodoLocation,
} from './model/permissions.js';
export { POSITION_GAP } from './model/positions.js';
export {
  type FieldName,
  isEmptyField,
  PLAIN_FIELDS,
  type PlainField,
  TODO_FIELDS,
} from './model/todo-fields.js';
export type { NewTodo, TodoChanges } from './model/todo-input.js';
export {
  MAX_LIST_NAME,
  MAX_LISTS,
  type TodoList,
  type TodoListId,
  TOO_MANY_LISTS,
} from './model/todo-list.js';
export {
  dueKey,
  dueKind,
  keyOf,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
} from './model/todo-query.js';
export { bytesOf, isWhole, type TodoSummary, weightOfPage } from './model/todo-summary.js';
export {
  MAX_LEVELS,
  MAX_NOTES,
  MAX_TAG,
  MAX_TAGS,
  MAX_TITLE,
  type Placement,
  placementOf,
  PRIORITIES,
  type Priority,
  scheduleOf,
  type Todo,
  type TodoId,
  withFacet,
} from './model/todo.js';
export { ALARM_SETTINGS, type AlarmSettings } from './ports/alarm-settings.js';
export { type Grants, ProvidesGrants } from './ports/grants.js';
export { JOURNAL_REPOSITORY } from './ports/journal.repository.js';
export { LIST_READS, type ListReads, TODO_READS, type TodoReads } from './ports/todo-reads.js';
export { TRASH_REPOSITORY } from './ports/trash.repository.js';
export { ChangeFeed, feedPosition } from './read/change-feed.js';
export { TodoAccess } from './read/todo-access.js';
export { TodoReader } from './read/todo-reader.js';
export { VisibleTodos } from './read/visible-todos.js';
export { ActivityService } from './services/activity.service.js';
export { CompletionService } from './services/completion.service.js';
export { OccurrenceService } from './services/occurrence.service.js';
export { SyncService } from './services/sync.service.js';
export { TagService } from './services/tag.service.js';
export { TodoListService } from './services/todo-list.service.js';
export { TodoOrderService } from './services/todo-order.service.js';
export { TodoQueryService } from './services/todo-query.service.js';
export { TodoService } from './services/todo.service.js';
export { TrashService } from './services/trash.service.js';
export { UndoService } from './services/undo.service.js';
export { MemoryTodoRepository } from './storage/todo.memory-repository.js';
export { ID_TAKEN, neverRefused } from './write/changes.js';
export { CompletionLog } from './write/completion-log.js';
export { Journal } from './write/journal.js';
export { OccurrenceCommands } from './write/occurrence-commands.js';
export { TodoCommands, type WriteError } from './write/todo-commands.js';
export { TodoEvents } from './write/todo-events.js';
export { OnTodoChange, OnTrashPurged } from './write/todo-hooks.js';
export { TodoMover } from './write/todo-mover.js';
export { TodoTransaction } from './write/todo-transaction.js';
export { type EditError, type Retryable, TodoTransactions } from './write/todo-transactions.js';
export { TodoTree } from './write/todo-tree.js';
export { Trash } from './write/trash.js';
export { BeforeListDeleted, OnUndo, type UndoError } from './write/undo-hooks.js';
