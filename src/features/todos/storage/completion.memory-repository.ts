import type { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { CompletedOccurrence, CompletionKey } from '../model/completed-occurrence.js';
import type { Scope, TodoLocation } from '../model/permissions.js';
import type { TodoId } from '../model/todo.js';
import type { CompletionCriteria, CompletionRepository } from '../ports/completion.repository.js';

interface Row {
  readonly completion: CompletedOccurrence;
  readonly isHidden: boolean;
}

export class MemoryCompletionRepository implements CompletionRepository {
  private readonly rows: MemoryTable<Row>;

  constructor(private readonly store: MemoryStore) {
    this.rows = store.table({
      keyOf: ({ completion }) => completion.id,
      ownerOf: ({ completion }) => completion.ownerId,
    });
  }

  list(
    scope: Scope,
    criteria: CompletionCriteria,
    slice: Slice<CompletionKey>,
  ): Stored<CompletedOccurrence[]> {
    return this.store.read(() =>
      sliceBy(
        this.matching(scope, criteria),
        ({ completedAt, id }) => [completedAt, id] as const,
        'DESC',
        slice,
      ),
    );
  }

  count(scope: Scope, criteria: CompletionCriteria): Stored<number> {
    return this.store.read(() => this.matching(scope, criteria).length);
  }

  latest(ownerId: UserId, todoId: TodoId): Stored<CompletedOccurrence | undefined> {
    return this.store.read(
      () =>
        this.matching({ ownerId }, { later: -Infinity, todoId }).sort((a, b) => b.sequence - a.sequence)[0],
    );
  }

  insert(completion: CompletedOccurrence): Stored<unknown> {
    return this.store.write(() => this.rows.put({ completion, isHidden: false }));
  }

  remove({ id }: CompletedOccurrence): Stored<unknown> {
    return this.store.write(() => this.rows.remove(this.rows.get(id)));
  }

  relocate(owner: UserId, todoIds: readonly TodoId[], location: TodoLocation | undefined): Stored<unknown> {
    return this.store.write(() => {
      for (const row of this.rows
        .ownedBy(owner)
        .filter(({ completion }) => todoIds.includes(completion.todoId))) {
        const { ownerId, listId } = location ?? row.completion;
        this.rows.remove(row);
        this.rows.put({ completion: { ...row.completion, ownerId, listId }, isHidden: !location });
      }
    });
  }

  removeExpired(until: Instant, limit: number): Stored<number> {
    return this.store.write(() =>
      this.rows.removeAll(
        this.rows
          .all()
          .filter(({ completion }) => completion.completedAt <= until)
          .slice(0, limit),
      ),
    );
  }

  removeAllOf(owner: UserId): Stored<unknown> {
    return this.store.write(() => this.rows.removeAll(this.rows.ownedBy(owner)));
  }

  private matching(
    { ownerId, listIds }: Scope,
    { later, todoId }: CompletionCriteria,
  ): CompletedOccurrence[] {
    return this.rows
      .ownedBy(ownerId)
      .flatMap(({ completion, isHidden }) => (isHidden ? [] : completion))
      .filter(
        (completion) => completion.completedAt > later && completion.todoId === (todoId ?? completion.todoId),
      )
      .filter((completion) => listIds?.some((id) => id === completion.listId) ?? true);
  }
}
