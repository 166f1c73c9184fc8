import type { Where } from '../../../platform/database/sql/where.js';
import { type QueryCriteria, type QueryOrder, type TodoKey, urgency } from '../model/todo-query.js';
import { tagKeysText } from './todo-row.js';

/** Each of these orders is that of an index. */
export const ORDERS: Record<QueryOrder, { readonly by: string; readonly after: string }> = {
  POSITION: { by: 'position, id', after: '(position, id) > (?, ?)' },
  DUE: { by: 'due_kind, due_key, id', after: '(due_kind, due_key, id) > (?, ?, ?)' },
  PRIORITY: { by: 'urgency, position, id', after: '(urgency, position, id) > (?, ?, ?)' },
  NEWEST: { by: 'created_at DESC, id DESC', after: '(created_at, id) < (?, ?)' },
  COMPLETED: { by: 'completed_at DESC, id DESC', after: '(completed_at, id) < (?, ?)' },
};

export function matching(base: Where, criteria: QueryCriteria): Where {
  const { completed, topLevel, inList, priority, tagKey, words = [], due } = criteria;
  let where = base
    .andIfGiven('list_id = ?', criteria.listId)
    .andIfGiven('substr(assignment, 1, 36) = ?', criteria.assigneeId)
    .andIfGiven('urgency = ?', priority && urgency(priority));
  if (completed !== undefined) where = where.and(`completed_at IS ${completed ? 'NOT NULL' : 'NULL'}`);
  if (topLevel !== undefined) where = where.and(`parent_id IS ${topLevel ? 'NULL' : 'NOT NULL'}`);
  if (inList !== undefined) where = where.and(`list_id IS ${inList ? 'NOT NULL' : 'NULL'}`);
  if (tagKey !== undefined) where = where.andContains('tag_keys', tagKeysText([tagKey]));
  for (const word of words) where = where.andContains('search_text', word);
  if (!due) return where;
  const anyKind = due.map(() => '(due_kind = ? AND due_key BETWEEN ? AND ?)').join(' OR ');
  return where.and(`(${anyKind})`, ...due.flatMap(({ kind, keys }) => [kind, ...keys]));
}

export function following(
  base: Where,
  criteria: QueryCriteria,
  order: QueryOrder,
  after: TodoKey | undefined,
): Where {
  if (!after) return matching(base, criteria);
  const [range, ...others] = (order === 'DUE' && criteria.due) || [];
  const [kind, key, id] = after as unknown as [number, number, string];
  if (!range || others.length > 0 || range.kind !== kind || key < range.keys[0])
    return matching(base, criteria).and(ORDERS[order].after, ...after);
  // Given the range's start as well as the key, a database may seek to the start and walk from there.
  return matching(base, { ...criteria, due: undefined }).and(
    'due_kind = ? AND (due_key, id) > (?, ?) AND due_key <= ?',
    kind,
    key,
    id,
    range.keys[1],
  );
}
