import { okAsync } from 'neverthrow';
import { SYSTEM, type UserId } from '../../../platform/identity/actor.js';
import type { Ids } from '../../../platform/random/ids.js';
import { inTurn, type Stored } from '../../../platform/results/results.js';
import type { HistoryEntry } from '../model/change.js';
import { type Closing, entryBytes, type NewEntry } from '../model/journal-entry.js';
import type { Range } from '../model/todo-query.js';
import type { Journal } from './journal.js';

/** Entries are written once they take this much, so that a large operation holds few. */
const PENDING_BYTES = 100_000;

export type Stamp = Pick<NewEntry, 'operationId' | 'actorId' | 'at'>;

/**
 * Collects the entries of one operation, and appends them. What happens to a todo is in its owner's journal. How to
 * take it back is always in the actor's, as is the closing, so that a retry and an undo read one journal.
 */
export class HistoryRecorder {
  private pending = new Map<UserId, NewEntry[]>();
  private pendingBytes = 0;
  private size = 0;
  private readonly elsewhere: Record<UserId, Range> = {};

  constructor(
    private readonly journal: Journal,
    private readonly ids: Ids,
    private readonly stamp: Stamp,
  ) {}

  record(entries: readonly HistoryEntry[]): Stored<unknown> {
    const { actorId } = this.stamp;
    for (const entry of entries) {
      const { ownerId = actorId, todoId = null, listId = null, kind = null, reversal } = entry;
      this.add(ownerId, ownerId === actorId ? entry : { ...entry, reversal: null });
      if (ownerId === actorId || !(reversal ?? kind)) continue;
      const about = { ownerId, todoId, listId, kind };
      this.add(actorId, {
        occurrence: entry.occurrence,
        reversal: { ...(reversal ?? { by: 'noting' }), about },
      });
    }
    return this.pendingBytes > PENDING_BYTES ? this.flush() : okAsync();
  }

  /** An operation that has changed nothing is recorded only if a retry could ask for it. */
  close(closing: Omit<Closing, 'size' | 'elsewhere'>): Stored<unknown> {
    const { actorId } = this.stamp;
    if (!this.pending.has(actorId) && (this.size > 0 || closing.request !== undefined)) this.add(actorId, {});
    const own = this.pending.get(actorId) ?? [];
    this.pending.delete(actorId);
    const appendOwn = (): Stored<unknown> => {
      const last = own.pop();
      if (!last) return okAsync();
      const elsewhere = Object.keys(this.elsewhere).length > 0 ? this.elsewhere : undefined;
      return this.journal.append(actorId, [
        ...own,
        { ...last, closing: { size: this.size, ...closing, elsewhere } },
      ]);
    };
    return this.pending.size > 0 ? this.flush().andThen(appendOwn) : appendOwn();
  }

  private add(owner: UserId, given: HistoryEntry): void {
    // The system has no journal, as it neither retries nor undoes.
    if (owner === SYSTEM.id) return;
    const entry: NewEntry = {
      id: this.ids.next(),
      ...this.stamp,
      kind: given.kind ?? null,
      todoId: given.todoId ?? null,
      listId: given.listId ?? null,
      title: given.title ?? null,
      fields: given.fields ?? [],
      occurrence: given.occurrence ?? null,
      reversal: given.reversal ?? null,
      closing: null,
    };
    if (!this.pending.get(owner)?.push(entry)) this.pending.set(owner, [entry]);
    this.pendingBytes += entryBytes(entry);
    if (owner === this.stamp.actorId) this.size += 1;
  }

  private flush(): Stored<unknown> {
    const journals = [...this.pending];
    [this.pending, this.pendingBytes] = [new Map<UserId, NewEntry[]>(), 0];
    return inTurn(journals, ([owner, entries]) => this.append(owner, entries));
  }

  private append(owner: UserId, entries: readonly NewEntry[]): Stored<unknown> {
    return this.journal.append(owner, entries).map(({ number }) => {
      if (owner !== this.stamp.actorId)
        this.elsewhere[owner] = [this.elsewhere[owner]?.[0] ?? number - entries.length + 1, number];
    });
  }
}
