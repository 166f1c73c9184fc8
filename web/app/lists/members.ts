import type { PlayerFragment } from '../generated.js';
import type { Todo } from '../offline/changes.js';
import type { List } from '../offline/replica.js';

export function listOf(todo: Pick<Todo, 'list'>, lists: readonly List[]): List | undefined {
  return lists.find(({ id }) => id === todo.list?.id);
}

export function canWrite(todo: Todo, lists: readonly List[]): boolean {
  return listOf(todo, lists)?.myRole !== 'VIEWER';
}

/** Those whom a todo in this list can be assigned to. Nobody, unless it is shared. */
export function writersOf(list: List | undefined): PlayerFragment[] {
  const writers = list?.members.filter(({ accepted, role }) => accepted && role !== 'VIEWER') ?? [];
  return writers.length > 1 ? writers.map(({ player }) => player) : [];
}
