import { okAsync } from 'neverthrow';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { Stored } from '../../../platform/results/results.js';
import type { ListLocation } from '../model/permissions.js';
import type { TagUse } from '../model/tag-counts.js';
import type { QueryCriteria } from '../model/todo-query.js';
import type { TodoRange, TodoSummary } from '../model/todo-summary.js';
import { following, matching, ORDERS } from './todo-conditions.js';
import type { TodoSummaries } from './todo-summaries.js';

const LIMIT = 'LIMIT CAST(? AS integer)';

function narrowed(lists: readonly ListLocation[], { listId }: QueryCriteria): readonly ListLocation[] {
  return listId ? lists.filter((list) => list.listId === listId) : lists;
}

/** Reads the lists of several owners, in one statement for all of them. */
export class SqlSharedTodos {
  constructor(
    private readonly store: SqlStore,
    private readonly summaries: TodoSummaries,
  ) {}

  listSummaries(
    lists: readonly ListLocation[],
    { criteria, order, after }: TodoRange,
    limit: number,
  ): Stored<TodoSummary[]> {
    const chosen = narrowed(lists, criteria);
    if (chosen.length === 0) return okAsync([]);
    const [base, rest] = this.byLevel(Where.all, lists, criteria);
    const where = following(base, rest, order, after);
    return this.summaries.todos.select(this.firstOf(chosen, where, ORDERS[order].by, limit));
  }

  count(lists: readonly ListLocation[], criteria: QueryCriteria): Stored<number> {
    return this.summaries.todos.count(
      matching(...this.byLevel(this.within(narrowed(lists, criteria)), lists, criteria)),
    );
  }

  tagUses(lists: readonly ListLocation[], limit: number): Stored<TagUse[]> {
    const { sql, parameters } = this.within(lists);
    const each =
      this.store.kind === 'postgres'
        ? 'json_array_elements_text(tags::json) AS item (value)'
        : 'json_each(tags) AS item';
    return this.store.select(
      `SELECT item.value, COUNT(*), COUNT(*) - COUNT(completed_at) FROM todos, ${each}
        WHERE ${sql} AND tags IS NOT NULL GROUP BY item.value ${LIMIT}`,
      [...parameters, limit],
      (rows: [string, number, number][]) => rows.map(([tag, total, open]) => ({ tag, total, open })),
    );
  }

  /** Matches the todos in these lists. That is exact, because no two owners have a list with the same id. */
  within(lists: readonly ListLocation[]): Where {
    const { todos } = this.summaries;
    const owned = todos.among(Where.all, 'owner_id', [...new Set(lists.map(({ ownerId }) => ownerId))]);
    return todos.among(
      owned,
      'list_id',
      lists.map(({ listId }) => listId),
    );
  }

  /** A subtask whose parent is out of sight is at the top level. Gives the criteria that are left. */
  private byLevel(
    where: Where,
    lists: readonly ListLocation[],
    { topLevel, ...criteria }: QueryCriteria,
  ): [Where, QueryCriteria] {
    const rest = { ...criteria, listId: undefined };
    if (topLevel === undefined) return [where, rest];
    const hasParent = `EXISTS (SELECT 1 FROM todos AS above WHERE above.owner_id = todos.owner_id
      AND above.id = todos.parent_id AND ${this.store.isAmong('above.list_id', 'uuid')})`;
    return [
      where.and(topLevel ? `NOT ${hasParent}` : hasParent, JSON.stringify(lists.map(({ listId }) => listId))),
      rest,
    ];
  }

  /** Matches the first rows of an order over all the lists. Each list's index is read no further than it takes. */
  private firstOf(
    lists: readonly ListLocation[],
    { sql, parameters }: Where,
    order: string,
    limit: number,
  ): Where {
    const select = `SELECT ${order.replaceAll(' DESC', '')} FROM todos WHERE`;
    const first = `ORDER BY ${order} ${LIMIT}`;
    const values = parameters as (string | number)[];
    if (this.store.kind === 'sqlite') {
      const arms = lists.map(() => `${select} owner_id = ? AND list_id = ? AND ${sql}`).join(' UNION ALL ');
      return Where.of(
        `id IN (SELECT id FROM (${arms} ${first}))`,
        ...lists.flatMap(({ ownerId, listId }) => [ownerId, listId, ...values]),
        limit,
      );
    }
    return Where.of(
      `id = ANY (ARRAY(SELECT id FROM json_to_recordset(?::json) AS shared (owner uuid, list uuid),
        LATERAL (${select} owner_id = shared.owner AND list_id = shared.list AND ${sql} ${first}) AS firsts ${first}))`,
      JSON.stringify(lists.map(({ ownerId, listId }) => ({ owner: ownerId, list: listId }))),
      ...values,
      limit,
      limit,
    );
  }
}
