import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { TODOS_AT_A_TIME } from '../model/todo-size.js';
import type { TodoId } from '../model/todo.js';

/**
 * Narrows to an owner's todos with these ids. Until it has analysed the table, PostgreSQL takes an owner to have few
 * todos, and reads them all for each slice of a long operation. `IS TRUE` leaves it only the index of ids.
 */
export function todosById(store: SqlStore, owner: UserId, ids: readonly TodoId[]): Where {
  const isSlice = store.kind === 'postgres' && ids.length >= TODOS_AT_A_TIME;
  const owned = isSlice ? Where.of('(owner_id = ?) IS TRUE', owner) : Where.owner(owner);
  return owned.and(store.isAmong('id', 'uuid'), JSON.stringify(ids));
}
