import { Injectable } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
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

interface Row extends Pick<FullEntry, 'reversal' | 'closing'> {
  readonly entry: JournalEntry;
  readonly bytes: number;
}

function toFull({ entry, reversal, closing }: Row): FullEntry {
  return { ...entry, reversal, closing };
}

@Injectable()
export class MemoryJournalRepository implements JournalRepository {
  private readonly rows: MemoryTable<Row>;
  private readonly heads: MemoryTable<{ owner: UserId; head: Head }>;

  constructor(private readonly store: MemoryStore) {
    this.rows = store.table({
      keyOf: ({ entry }) => `${entry.ownerId} ${entry.number}`,
      ownerOf: ({ entry }) => entry.ownerId,
    });
    this.heads = store.table({ keyOf: ({ owner }) => owner });
  }

  /** The memory store has no backups, so its epoch never changes. */
  epoch(): Stored<string> {
    return okAsync('0');
  }

  head(owner: UserId): Stored<Head> {
    return this.store.read(() => this.heads.get(owner)?.head ?? NO_HEAD);
  }

  entries(owner: UserId, numbers: Range): Stored<JournalEntry[]> {
    return this.store.read(() => this.between(owner, numbers).map(({ entry }) => entry));
  }

  fullEntries(owner: UserId, numbers: Range): Stored<FullEntry[]> {
    return this.store.read(() => this.between(owner, numbers).map(toFull));
  }

  findClosing(owner: UserId, id: OperationId): Stored<FullEntry | undefined> {
    return this.store.read(() => {
      const row = this.rows
        .ownedBy(owner)
        .findLast(({ entry, closing }) => closing && entry.operationId === id);
      return row && toFull(row);
    });
  }

  activity(
    scope: Scope,
    criteria: ActivityCriteria,
    { after = Infinity, limit }: Slice<number>,
  ): Stored<JournalEntry[]> {
    return this.store.read(() =>
      this.shown(scope, criteria)
        .filter(({ number }) => number < after)
        .sort((a, b) => b.number - a.number)
        .slice(0, limit),
    );
  }

  countActivity(scope: Scope, criteria: ActivityCriteria): Stored<number> {
    return this.store.read(() => this.shown(scope, criteria).length);
  }

  todoIdsIn({ ownerId, listId }: ListLocation, since: number, limit: number): Stored<TodoId[]> {
    return this.store.read(() => {
      const rows = this.rows
        .ownedBy(ownerId)
        .filter(({ entry }) => entry.number > since && entry.listId === listId);
      return [...new Set(rows.flatMap(({ entry }) => entry.todoId ?? []))].slice(0, limit);
    });
  }

  append(owner: UserId, entries: readonly NewEntry[]): Stored<Head> {
    return this.store.write(() => {
      let head = this.heads.get(owner)?.head ?? NO_HEAD;
      for (const added of entries) {
        const { reversal, closing, ...entry } = added;
        const count = entry.actorId === owner ? 'bytes' : 'othersBytes';
        const bytes = (head[count] ?? 0) + entryBytes(added);
        head = { ...head, number: head.number + 1, entryId: entry.id, [count]: bytes };
        this.rows.put({
          entry: { ...entry, ownerId: owner, number: head.number, undone: false },
          reversal,
          closing,
          bytes,
        });
      }
      this.heads.put({ owner, head });
      return head;
    });
  }

  markUndone(owner: UserId, numbers: Range): Stored<unknown> {
    return this.store.write(() => {
      for (const row of this.between(owner, numbers))
        this.rows.put({ ...row, entry: { ...row.entry, undone: true } });
    });
  }

  trim(owner: UserId, bytes: number): Stored<unknown> {
    return this.store.write(() => {
      const rows = this.rows.ownedBy(owner);
      const first = rows.reduce(
        (least, row) =>
          row.entry.actorId === owner && row.bytes > bytes ? Math.min(least, row.entry.number) : least,
        Infinity,
      );
      return this.rows.removeAll(rows.filter(({ entry }) => entry.number < first));
    });
  }

  trimOthers(owner: UserId, bytes: number): Stored<unknown> {
    return this.store.write(() =>
      this.rows.removeAll(
        this.rows.ownedBy(owner).filter((row) => row.entry.actorId !== owner && row.bytes <= bytes),
      ),
    );
  }

  formerOwners(listId: TodoListId, later: Instant): Stored<UserId[]> {
    return this.store.read(() => {
      const deletions = this.rows
        .all()
        .map(({ entry }) => entry)
        .filter(
          (entry) => entry.listId === listId && entry.kind === 'DELETED' && !entry.todoId && entry.at > later,
        );
      return [...new Set(deletions.map(({ ownerId }) => ownerId))];
    });
  }

  removeExpired(until: Instant, limit: number): Stored<number> {
    return this.store.write(() =>
      this.rows.removeAll(
        this.rows
          .all()
          .filter(({ entry }) => entry.at <= until)
          .slice(0, limit),
      ),
    );
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.store.write(() => [
      this.rows.removeAll(this.rows.ownedBy(owner)),
      this.heads.remove(this.heads.get(owner)),
    ]);
  }

  private between(owner: UserId, [from, to]: Range): Row[] {
    return this.rows.getMany(Array.from({ length: to - from + 1 }, (_, index) => `${owner} ${from + index}`));
  }

  private shown(
    { ownerId, listIds }: Scope,
    { later, earlier = Infinity, todoId, kind, withoutLists }: ActivityCriteria,
  ): JournalEntry[] {
    return this.rows
      .ownedBy(ownerId)
      .map(({ entry }) => entry)
      .filter((entry) => entry.kind !== null && entry.at > later && entry.kind === (kind ?? entry.kind))
      .filter((entry) => entry.todoId === (todoId ?? entry.todoId) && entry.at < earlier)
      .filter((entry) => !withoutLists || entry.todoId !== null || entry.title === null)
      .filter((entry) => listIds?.some((id) => id === entry.listId) ?? true);
  }
}
