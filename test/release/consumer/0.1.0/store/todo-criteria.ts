import { dueKey, dueKind, searchText, tagKey, type Todo, type TodoCriteria } from 'strata-server';

function fits<Value>(wanted: Value | undefined, actual: Value) {
  return wanted === undefined || wanted === actual;
}

export function meets(todo: Todo, criteria: TodoCriteria): boolean {
  const key = dueKey(todo);
  return (
    fits(criteria.completed, todo.completedAt !== null) &&
    fits(criteria.listId, todo.listId) &&
    fits(criteria.priority, todo.priority) &&
    fits(criteria.topLevel, todo.parentId === null) &&
    (criteria.tagKey === undefined || todo.tags.map(tagKey).includes(criteria.tagKey)) &&
    (criteria.words ?? []).every((word) => searchText(todo).includes(word)) &&
    (criteria.due?.some(({ kind, keys: [from, to] }) => kind === dueKind(todo) && from <= key && key <= to) ??
      true)
  );
}
