import { okAsync, type ResultAsync } from 'neverthrow';
import type { Conflict, StoreUnavailable } from '../../../platform/results/errors.js';
import { ensure, together } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Change } from '../model/change.js';
import type { TodoList } from '../model/todo-list.js';
import type { Todo } from '../model/todo.js';
import type { TodoStore, TodoWrites } from '../ports/todo-store.js';
import { type Changes, ID_TAKEN, STALE } from './changes.js';

type Written = ResultAsync<unknown, Conflict | StoreUnavailable>;

/** Writes the rows of some changes. It sends the statements without waiting for each other's answers. */
export function writeRows(
  store: TodoStore,
  { lists = [], todos = [], parents = [], positions = [] }: Changes,
  now: Instant,
): Written {
  const writes = lists.map((change) => writeList(store, change, now));
  const update = (before: Todo, after: Todo): Written =>
    store.todos.update(after, before.version, before).andThen((isSaved) => ensure(isSaved, STALE));
  const [removed, inserted]: [Todo[], Todo[]] = [[], []];
  for (const { before, after } of todos) {
    if (before && before.ownerId === after?.ownerId) writes.push(update(before, after));
    else {
      if (before) removed.push(before);
      if (after) inserted.push(after);
    }
  }
  if (removed.length + inserted.length > 0) writes.push(replaceTodos(store.todos, removed, inserted));
  for (const { todo, parentId } of parents) writes.push(update(todo, { ...todo, parentId }));
  for (const { todo, position } of positions)
    writes.push(store.todos.setPosition(todo.ownerId, todo.id, position));
  return writes.length === 1 ? (writes[0] as Written) : together(writes);
}

/** A todo that changes its owner is in both groups. Ids are unique among all owners, so its old row must go first. */
function replaceTodos(todos: TodoWrites, removed: readonly Todo[], inserted: readonly Todo[]): Written {
  const insert = (): Written =>
    inserted.length === 0
      ? okAsync()
      : todos.insert(inserted).andThen((count) => ensure(count === inserted.length, ID_TAKEN));
  const [first, second] = removed;
  if (!first) return insert();
  const ids = removed.map(({ id }) => id);
  return (second ? todos.removeMany(first.ownerId, ids) : todos.remove(first.ownerId, first.id)).andThen(
    insert,
  );
}

/** When a list is deleted or changes its owner, any todos that are still in it go to its old owner's inbox. */
function writeList({ lists, todos }: TodoStore, { before, after }: Change<TodoList>, now: Instant): Written {
  if (before && before.ownerId === after?.ownerId) return lists.update(after);
  const removed = before
    ? todos.clearList(before.ownerId, before.id, now).andThen(() => lists.remove(before.ownerId, before.id))
    : okAsync();
  return after
    ? removed.andThen(() => lists.insert(after)).andThen((isNew) => ensure(isNew !== false, ID_TAKEN))
    : removed;
}
