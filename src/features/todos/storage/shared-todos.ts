import { okAsync } from 'neverthrow';
import type { Weight } from '../../../platform/core/read-allowance.js';
import type { Stored } from '../../../platform/core/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { ListHome } from '../access/reach.js';
import type { TagUse } from '../queries/tag-counts.js';
import type { WideCriteria } from '../queries/todo-query.js';
import type { SkimmedTodo, TodoSelection, TodoSet } from '../queries/todo-weight.js';
import type { OpenCount, SharedReads } from '../todo.repository.js';
import { openCounts } from './open-counts.js';
import { following, matching, ORDERS } from './todo-conditions.js';
import type { TodoSkimming } from './todo-skimming.js';

const LIMIT = 'LIMIT CAST(? AS integer)';

function narrowed(lists: readonly ListHome[], { listId }: WideCriteria): readonly ListHome[] {
  return listId ? lists.filter((list) => list.listId === listId) : lists;
}

/** Reads the lists of several owners, in one statement for all of them. */
export class SqlSharedTodos implements SharedReads {
  constructor(
    private readonly store: SqlStore,
    private readonly skimming: TodoSkimming,
  ) {}

  skim(lists: readonly ListHome[], selection: TodoSelection, limit: number): Stored<SkimmedTodo[]> {
    if (!('order' in selection)) return this.skimming.skim(this.within(lists), selection, limit);
    const { criteria, order, after } = selection;
    const chosen = narrowed(lists, criteria);
    if (chosen.length === 0) return okAsync([]);
    const [base, rest] = this.byLevel(Where.all, lists, criteria);
    const where = after ? following(base, rest, order, after) : matching(base, rest);
    return this.skimming.todos.select(this.firstOf(chosen, where, ORDERS[order].by, limit));
  }

  weigh(lists: readonly ListHome[], set: TodoSet, limit: number): Stored<Weight> {
    return this.skimming.weigh(this.within(lists), set, limit);
  }

  count(lists: readonly ListHome[], criteria: WideCriteria): Stored<number> {
    return this.skimming.todos.count(
      matching(...this.byLevel(this.within(narrowed(lists, criteria)), lists, criteria)),
    );
  }

  countOpen(lists: readonly ListHome[]): Stored<OpenCount[]> {
    return openCounts(this.store, this.within(lists));
  }

  tagUses(lists: readonly ListHome[], limit: number): Stored<TagUse[]> {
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

  /** No two owners have a list with the same id. */
  private within(lists: readonly ListHome[]): Where {
    const { todos } = this.skimming;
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
    lists: readonly ListHome[],
    { topLevel, ...criteria }: WideCriteria,
  ): [Where, WideCriteria] {
    const rest = { ...criteria, listId: undefined };
    if (topLevel === undefined) return [where, rest];
    const hasParent = `EXISTS (SELECT 1 FROM todos AS above WHERE above.owner_id = todos.owner_id
      AND above.id = todos.parent_id AND ${this.store.isAmong('above.list_id', 'uuid')})`;
    return [
      where.and(topLevel ? `NOT ${hasParent}` : hasParent, JSON.stringify(lists.map(({ listId }) => listId))),
      rest,
    ];
  }

  /** The first rows in an order, over all the lists. Each list is read from its own index, and no further than it takes. */
  private firstOf(
    lists: readonly ListHome[],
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
