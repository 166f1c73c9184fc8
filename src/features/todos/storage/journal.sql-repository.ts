import { ok } from 'neverthrow';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import {
  entryBytes,
  type FullEntry,
  type Head,
  type JournalEntry,
  type NewEntry,
  NO_HEAD,
  type OperationId,
} from '../model/journal-entry.js';
import type { ListLocation, Scope } from '../model/permissions.js';
import type { TodoListId } from '../model/todo-list.js';
import type { Range } from '../model/todo-query.js';
import type { TodoId } from '../model/todo.js';
import type { ActivityCriteria, JournalRepository } from '../ports/journal.repository.js';
import { DELETED_LIST, EntryEntity, type EntryRow, OF_OTHERS } from './journal.entity.js';

const RAISE_HEAD = `INSERT INTO todo_journal_heads AS head (owner_id, number, entry_id, bytes, others_bytes)
  VALUES (?, ?, ?, ?, ?)
  ON CONFLICT (owner_id) DO UPDATE
  SET number = head.number + excluded.number, entry_id = excluded.entry_id, bytes = head.bytes + excluded.bytes,
    others_bytes = COALESCE(head.others_bytes, 0) + excluded.others_bytes
  RETURNING number, bytes, others_bytes`;

const TRIM = `DELETE FROM todo_journal WHERE owner_id = ? AND number <
  (SELECT number FROM todo_journal WHERE owner_id = ? AND actor_id = owner_id AND bytes > ? ORDER BY number LIMIT 1)`;

const TRIM_OTHERS = `DELETE FROM todo_journal WHERE owner_id = ? AND ${OF_OTHERS} AND number <
  (SELECT number FROM todo_journal WHERE owner_id = ? AND ${OF_OTHERS} AND bytes > ? ORDER BY number LIMIT 1)`;

const REMOVE_EXPIRED = `DELETE FROM todo_journal WHERE (owner_id, number) IN
  (SELECT owner_id, number FROM todo_journal WHERE at <= ? ORDER BY at LIMIT CAST(? AS integer))`;

function toEntry(row: EntryRow): JournalEntry {
  return { ...row, fields: row.fields ? row.fields.split(',') : [], undone: row.undone === 1 };
}

function toHead(number: number, entryId: string, bytes: number, othersBytes: number | null): Head {
  return othersBytes ? { number, entryId, bytes, othersBytes } : { number, entryId, bytes };
}

function between(owner: UserId, numbers: Range): Where {
  return Where.owner(owner).and('number BETWEEN ? AND ?', ...numbers);
}

export class SqlJournalRepository implements JournalRepository {
  private readonly journal: SqlTable<EntryRow, JournalEntry>;

  constructor(private readonly store: SqlStore) {
    this.journal = new SqlTable(store, EntryEntity, toEntry);
  }

  epoch(): Stored<string> {
    return this.store.epoch();
  }

  head(owner: UserId): Stored<Head> {
    return this.store.select(
      'SELECT number, entry_id, bytes, others_bytes FROM todo_journal_heads WHERE owner_id = ?',
      [owner],
      ([row]: Parameters<typeof toHead>[]) => (row ? toHead(...row) : NO_HEAD),
    );
  }

  entries(owner: UserId, numbers: Range): Stored<JournalEntry[]> {
    return this.journal.select(between(owner, numbers), 'number');
  }

  fullEntries(owner: UserId, numbers: Range): Stored<FullEntry[]> {
    const { sql, parameters } = between(owner, numbers);
    const parsed = (json: string | null | undefined): never => JSON.parse(json ?? 'null') as never;
    return this.entries(owner, numbers).andThen((entries) =>
      this.store.select(
        `SELECT number, closing, reversal FROM todo_journal WHERE ${sql}`,
        parameters,
        (rows: [number, string | null, string | null][]) =>
          entries.flatMap((entry) => {
            const row = rows.find(([number]) => number === entry.number);
            return row ? { ...entry, closing: parsed(row[1]), reversal: parsed(row[2]) } : [];
          }),
      ),
    );
  }

  findClosing(owner: UserId, id: OperationId): Stored<FullEntry | undefined> {
    const sql =
      'SELECT number FROM todo_journal WHERE operation_id = ? AND owner_id = ? AND closing IS NOT NULL';
    return this.store.select<[number]>(sql, [id, owner]).andThen((rows) => {
      const number = Math.max(0, ...rows.flat());
      return number === 0 ? ok(undefined) : this.fullEntries(owner, [number, number]).map(([entry]) => entry);
    });
  }

  activity(
    scope: Scope,
    criteria: ActivityCriteria,
    { after, limit }: Slice<number>,
  ): Stored<JournalEntry[]> {
    return this.journal.select(
      this.shown(scope, criteria).andIfGiven('number < ?', after),
      'number DESC',
      limit,
    );
  }

  countActivity(scope: Scope, criteria: ActivityCriteria): Stored<number> {
    return this.journal.count(this.shown(scope, criteria));
  }

  todoIdsIn({ ownerId, listId }: ListLocation, since: number, limit: number): Stored<TodoId[]> {
    return this.store.select(
      `SELECT DISTINCT todo_id FROM todo_journal
        WHERE owner_id = ? AND number > ? AND list_id = ? AND todo_id IS NOT NULL LIMIT CAST(? AS integer)`,
      [ownerId, since, listId, limit],
      (rows: [TodoId][]) => rows.flat(),
    );
  }

  append(ownerId: UserId, entries: readonly NewEntry[]): Stored<Head> {
    const sizes = entries.map(entryBytes);
    const countOf = ({ actorId }: NewEntry): 'own' | 'others' => (actorId === ownerId ? 'own' : 'others');
    const added = { own: 0, others: 0 };
    for (const [index, entry] of entries.entries()) added[countOf(entry)] += sizes[index] as number;
    const entryId = (entries.at(-1) as NewEntry).id;
    return this.store.together(() =>
      this.store
        .select<[number, number, number]>(RAISE_HEAD, [
          ownerId,
          entries.length,
          entryId,
          added.own,
          added.others,
        ])
        .andThen((raised) => {
          const [last, own, others] = raised[0] as [number, number, number];
          let number = last - entries.length;
          const bytes = { own: own - added.own, others: others - added.others };
          const rows = entries.map((entry, index): EntryRow => ({
            ownerId,
            id: entry.id,
            operationId: entry.operationId,
            actorId: entry.actorId,
            at: entry.at,
            kind: entry.kind,
            todoId: entry.todoId,
            listId: entry.listId,
            title: entry.title,
            occurrence: entry.occurrence,
            number: (number += 1),
            bytes: (bytes[countOf(entry)] += sizes[index] as number),
            fields: entry.fields.join(','),
            undone: 0,
            closing: entry.closing && JSON.stringify(entry.closing),
            reversal: entry.reversal && JSON.stringify(entry.reversal),
          }));
          return this.journal.append(rows).andThen(() => ok(toHead(last, entryId, own, others)));
        }),
    );
  }

  markUndone(owner: UserId, numbers: Range): Stored<unknown> {
    const { sql, parameters } = between(owner, numbers);
    // Only an entry that is shown, or that closes the operation, is ever asked.
    return this.store.execute(
      `UPDATE todo_journal SET undone = 1 WHERE ${sql} AND (kind IS NOT NULL OR closing IS NOT NULL)`,
      parameters,
    );
  }

  trim(owner: UserId, bytes: number): Stored<unknown> {
    return this.store.execute(TRIM, [owner, owner, bytes]);
  }

  trimOthers(owner: UserId, bytes: number): Stored<unknown> {
    return this.store.execute(TRIM_OTHERS, [owner, owner, bytes]);
  }

  formerOwners(listId: TodoListId, later: Instant): Stored<UserId[]> {
    return this.store.select(
      `SELECT DISTINCT owner_id FROM todo_journal WHERE list_id = ? AND ${DELETED_LIST} AND at + 0 > ?`,
      [listId, later],
      (rows: [UserId][]) => rows.flat(),
    );
  }

  removeExpired(until: Instant, limit: number): Stored<number> {
    return this.store.execute(REMOVE_EXPIRED, [until, limit]);
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    const clear = (table: string): Stored<unknown> =>
      this.store.execute(`DELETE FROM ${table} WHERE owner_id = ?`, [owner]);
    return this.store.together(() => clear('todo_journal').andThen(() => clear('todo_journal_heads')));
  }

  private shown(
    { ownerId, listIds }: Scope,
    { later, earlier, todoId, kind, withoutLists }: ActivityCriteria,
  ): Where {
    // The sum keeps a database from taking the index for sweeping, which holds everyone's entries.
    let where = Where.owner(ownerId)
      .and('kind IS NOT NULL AND at + 0 > ?', later)
      .andIfGiven('at + 0 < ?', earlier)
      .andIfGiven('todo_id = ?', todoId)
      .andIfGiven('kind = ?', kind);
    if (withoutLists) where = where.and('(todo_id IS NOT NULL OR title IS NULL)');
    if (!listIds || listIds.length === 1) return where.andIfGiven('list_id = ?', listIds?.[0]);
    return this.journal.among(where, 'list_id', listIds);
  }
}
