import { ok, okAsync } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import { chunksOf } from '../../../platform/concurrency/pacer.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { tagUsesOf, type Tagged, type TagUse } from '../model/tag-counts.js';
import type { TodoId } from '../model/todo.js';
import { todosById } from './todos-by-id.js';

const ROWS_PER_STATEMENT = 200;

/** The counts of tags in a SQL store. They are changed in the transaction that changes their todos. */
export class TagTable {
  constructor(private readonly store: SqlStore) {}

  uses(owner: UserId, limit: number): Stored<TagUse[]> {
    return this.store.select(
      'SELECT tag, total, "open" FROM todo_tags WHERE owner_id = ? LIMIT CAST(? AS integer)',
      [owner, limit],
      (rows: [string, number, number][]) => rows.map(([tag, total, open]) => ({ tag, total, open })),
    );
  }

  /** Reads the stored tags of those of these todos that have any. */
  tagged(owner: UserId, ids: readonly TodoId[]): Stored<Tagged[]> {
    const { sql, parameters } = todosById(this.store, owner, ids);
    return this.store.select(
      `SELECT tags, completed_at FROM todos WHERE ${sql} AND tags IS NOT NULL`,
      parameters,
      (rows: [string, number | null][]) =>
        rows.map(([tags, completedAt]) => ({ tags: JSON.parse(tags) as string[], completedAt })),
    );
  }

  count(owner: UserId, added: readonly Tagged[], removed: readonly Tagged[]): Stored<unknown> {
    const changes = tagUsesOf(added, removed);
    if (changes.length === 0) return okAsync();
    return steps(this, async function* () {
      for (const some of chunksOf(changes, ROWS_PER_STATEMENT)) {
        yield* this.store.execute(
          `INSERT INTO todo_tags AS known (owner_id, tag, total, "open") VALUES ${some.map(() => '(?, ?, ?, ?)').join(', ')}
            ON CONFLICT (owner_id, tag) DO UPDATE SET total = known.total + excluded.total, "open" = known."open" + excluded."open"`,
          some.flatMap(({ tag, total, open }) => [owner, tag, total, open]),
        );
      }
      const fewer = changes.filter(({ total }) => total < 0).map(({ tag }) => tag);
      const sql = `DELETE FROM todo_tags WHERE owner_id = ? AND ${this.store.isAmong('tag', 'text')} AND total <= 0`;
      if (fewer.length > 0) yield* this.store.execute(sql, [owner, JSON.stringify(fewer)]);
      return ok();
    });
  }
}
