import type { UserId } from '../../../platform/identity/actor.js';
import type { Ids } from '../../../platform/random/ids.js';
import type { TodoList, TodoListId } from '../../todos/index.js';
import type { DraftList } from './draft.js';

export interface ListPlan {
  readonly ids: ReadonlyMap<DraftList, TodoListId>;
  readonly missing: readonly TodoList[];
}

/** A file's list goes into the user's list of the same name. Several of one name pair off in order. */
export function planLists(
  wanted: readonly DraftList[],
  existing: readonly TodoList[],
  ownerId: UserId,
  ids: Ids,
): ListPlan {
  const unused = [...existing];
  const missing: TodoList[] = [];
  const idOf = ({ name }: DraftList): TodoListId => {
    const index = unused.findIndex((list) => list.name === name);
    if (index !== -1) return (unused.splice(index, 1)[0] as TodoList).id;
    const list: TodoList = { ownerId, id: ids.next(), name };
    missing.push(list);
    return list.id;
  };
  return { ids: new Map(wanted.map((list) => [list, idOf(list)])), missing };
}
