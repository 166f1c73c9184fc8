export { TodoListType } from './api/todo-list.types.js';
export { TodoType } from './api/todo.types.js';
export { dueSchema, localDate, toDue, type Due, type DueInput } from './dates/due.js';
export { dateAfter, fitsRule } from './dates/occurrences.js';
export { dateOf, MONTHS, nextDateOf, WEEKDAYS } from './dates/phrases/calendar.js';
export { endOfPeriod, parseRelativeDate } from './dates/phrases/relative-date.js';
export { firstFitting, parsePattern, UNITS } from './dates/phrases/repeat-pattern.js';
export { parseRepeatPhrase, recurrenceOfPhrase, type RepeatPhrase } from './dates/phrases/repeat-phrase.js';
export { splitTime, type TimeOfDay } from './dates/phrases/time-of-day.js';
export { dateInOrder, parseWrittenDate, type Order, type WrittenDate } from './dates/phrases/written-date.js';
export {
  REPEAT_FROM,
  startRecurrence,
  type Recurrence,
  type RecurrenceInput,
  type RepeatFrom,
  nextOccurrence,
} from './dates/recurrence.js';
export { DAY_CODES, parseRule, type Rule, ruleText } from './dates/rule.js';
export { SearchBudget } from './dates/search-budget.js';
export { periodOfRule, ruleOfPeriod, WEEKDAYS_RULE } from './dates/simple-rule.js';
export {
  instantOf,
  LAST_DATE,
  parseLocalDate,
  parseLocalTime,
  utcDate,
  utcMidnight,
  wallClock,
  type LocalDate,
  type LocalTime,
} from './dates/wall-clock.js';
export {
  MAX_LIST_NAME,
  MAX_LISTS,
  TOO_MANY_LISTS,
  type TodoList,
  type TodoListId,
} from './lists/todo-list.js';
export { findLists, TODO_LIST_REPOSITORY, type TodoListRepository } from './lists/todo-list.repository.js';
export { TodoListService } from './lists/todo-list.service.js';
export { distinctTags, searchText, tagKey } from './matching.js';
export { POSITION_GAP } from './order/positions.js';
export { TodoOrderService } from './order/todo-order.service.js';
export {
  dueKey,
  dueKind,
  keyOf,
  type TodoCriteria,
  type TodoKey,
  type TodoOrder,
} from './queries/todo-query.js';
export { TodoQueryService } from './queries/todo-query.service.js';
export { QuickAddService } from './quick-add/quick-add.service.js';
export type { ParsedTodo } from './quick-add/read-line.js';
export type { TextSpan } from './quick-add/words.js';
export { TodoReader, type TodosWithin } from './queries/todo-reader.js';
export {
  weightOfPage,
  type SkimmedTodo,
  type TodoSelection,
  type TodoSet,
  bytesOf,
  isWhole,
} from './queries/todo-weight.js';
export { MemoryTodoListRepository } from './storage/todo-list.memory-repository.js';
export { MemoryTodoRepository } from './storage/todo.memory-repository.js';
export { TodoEditor, type EditError, type Retryable } from './todo-editor.js';
export { TodoEvents, type TodoChange } from './todo-events.js';
export type { NewTodo, TodoChanges } from './todo-input.js';
export { TodoTree } from './todo-tree.js';
export {
  MAX_LEVELS,
  MAX_NOTES,
  MAX_TAG,
  MAX_TAGS,
  MAX_TITLE,
  PRIORITIES,
  spotOf,
  withFacet,
  type Facets,
  type Spot,
  type Priority,
  type Todo,
  type TodoId,
} from './todo.js';
export {
  TODO_REPOSITORY,
  type SharedReads,
  type TodoExtras,
  type TodoRepository,
} from './todo.repository.js';
export { TodoService } from './todo.service.js';
export { TodosModule } from './todos.module.js';
export type { TodoStep, TodoWatcher } from './history/todo-watcher.js';
export { Journal } from './history/journal.js';
export { TodoWriter, type WriteError } from './todo-writer.js';
export { Trash } from './trash/trash.js';
export { TrashService } from './trash/trash.service.js';
export { ActivityService } from './history/activity.service.js';
export { Reverser } from './history/reverser.js';
export { UndoService } from './history/undo.service.js';
export { SyncService } from './sync/sync.service.js';
export { TagService } from './queries/tag.service.js';
export { JOURNAL_REPOSITORY, type JournalRepository } from './history/journal.repository.js';
export { TRASH_REPOSITORY, type TrashRepository } from './trash/trash.repository.js';
export { MemoryJournalRepository } from './storage/journal.memory-repository.js';
export { MemoryTrashRepository } from './storage/trash.memory-repository.js';
export { neverStale, type Operation } from './history/operation.js';
export { OperationIdArg } from './api/arguments.types.js';
export {
  homeOf,
  inboxOf,
  Reach,
  type Grant,
  type Home,
  type ListHome,
  type ListRole,
  type Scope,
} from './access/reach.js';
export { TodoAccess, type Grants } from './access/todo-access.js';
export { assignmentOf, type Assignment } from './assignment.js';
export { TodoFiling } from './todo-filing.js';
export { TodoMover } from './todo-mover.js';
export { START_OVER, type Entry } from './history/entry.js';
export { extrasOf } from './queries/todo-extras.js';
export { TodoView } from './queries/todo-view.js';
export { TodoIdArg } from './api/arguments.types.js';
export { digestOf } from './history/differences.js';
export type { Deletion } from './trash/deletion.js';
export { isDone } from './completion.js';
export { dayNumber, dateOfDay } from './dates/day-numbers.js';
export { addDays } from './dates/phrases/calendar.js';
