import { okAsync } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import type { Ids } from '../../../platform/core/ids.js';
import { inTurn, type Stored } from '../../../platform/core/results.js';
import type { Range } from '../queries/todo-query.js';
import { entryBytes, type Closing, type FullEntry, type NewEntry } from './entry.js';
import type { Journal } from './journal.js';

/** Entries are written once they take this much, so that a large operation holds few. */
const PENDING_BYTES = 100_000;

type Stamp = Pick<NewEntry, 'operationId' | 'actorId' | 'at'>;

/** What there is to say in an entry. It goes to the journal of `ownerId`, which by default is the actor's. */
export type Said = Partial<Omit<FullEntry, keyof Stamp | 'id' | 'number' | 'undone' | 'closing'>>;

/**
 * The entries of one operation. What happens to a todo is in its owner's journal. How to take it back is always in
 * the actor's, as is the closing, so that a retry and an undo read one journal.
 */
export class Recording {
  private pending = new Map<UserId, NewEntry[]>();
  private pendingBytes = 0;
  private size = 0;
  private readonly elsewhere: Record<UserId, Range> = {};

  constructor(
    private readonly journal: Journal,
    private readonly ids: Ids,
    private readonly stamp: Stamp,
  ) {}

  record(entries: readonly Said[]): Stored<unknown> {
    const { actorId } = this.stamp;
    for (const said of entries) {
      const { ownerId = actorId, todoId = null, listId = null, kind = null, reversal } = said;
      this.add(ownerId, ownerId === actorId ? said : { ...said, reversal: null });
      if (ownerId === actorId || !(reversal ?? kind)) continue;
      const about = { ownerId, todoId, listId, kind };
      this.add(actorId, {
        occurrence: said.occurrence,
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
    return this.flush().andThen((): Stored<unknown> => {
      const last = own.pop();
      if (!last) return okAsync();
      const elsewhere = Object.keys(this.elsewhere).length > 0 ? this.elsewhere : undefined;
      return this.journal.append(actorId, [
        ...own,
        { ...last, closing: { size: this.size, ...closing, elsewhere } },
      ]);
    });
  }

  private add(owner: UserId, said: Said): void {
    const entry: NewEntry = {
      id: this.ids.next(),
      ...this.stamp,
      kind: said.kind ?? null,
      todoId: said.todoId ?? null,
      listId: said.listId ?? null,
      title: said.title ?? null,
      fields: said.fields ?? [],
      occurrence: said.occurrence ?? null,
      reversal: said.reversal ?? null,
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
