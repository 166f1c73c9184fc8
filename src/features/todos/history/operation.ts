import { errAsync, okAsync, type ResultAsync } from 'neverthrow';
import type { Actor } from '../../../platform/core/actor.js';
import type { Instant } from '../../../platform/core/clock.js';
import {
  conflict,
  type Conflict,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/core/errors.js';
import type { Ids } from '../../../platform/core/ids.js';
import type { Stored } from '../../../platform/core/results.js';
import type { Quota } from '../../users/quota/quota.js';
import type { TodoList } from '../lists/todo-list.js';
import { Announcements, type ChangeKind, type TodoEvents } from '../todo-events.js';
import { storedBytes, totalBytes } from '../todo-size.js';
import type { Todo } from '../todo.js';
import type { TodoRepository } from '../todo.repository.js';
import { fieldNames, fieldsDigest, valuesBefore } from './differences.js';
import { entryBytes, type ActivityKind, type NewEntry, type OperationId } from './entry.js';
import type { Journal } from './journal.js';

export const STALE = conflict('The todo has changed since you read it.');
export const ID_TAKEN = conflict('That id is taken.', 'id');

/** Entries are written once they take this much, so that a large operation holds few. */
const PENDING_BYTES = 100_000;

type Said = Partial<Omit<NewEntry, 'id' | 'operationId' | 'actorId' | 'at' | 'closing'>>;

/** How a change shows in the history. */
export type Note = Pick<Said, 'occurrence'> & { readonly kind: ActivityKind | null };

export type Place = Pick<Todo, 'id' | 'position'>;

export interface Means {
  readonly todos: TodoRepository;
  readonly journal: Journal;
  readonly quota: Quota;
  readonly events: TodoEvents;
  readonly ids: Ids;
}

/** One operation under way, in its unit of work. Whatever is written through it is recorded and announced. */
export class Operation {
  readonly announcements = new Announcements();
  /** What a retry will need to give the same answer. It must be small JSON. */
  outcome: unknown;

  private pending: NewEntry[] = [];
  private pendingBytes = 0;
  private size = 0;

  constructor(
    private readonly means: Means,
    readonly actor: Actor,
    readonly id: OperationId,
    readonly now: Instant,
  ) {}

  /** Parents come before their subtasks. */
  insert(
    todos: readonly Todo[],
    kind: ActivityKind | null,
  ): ResultAsync<unknown, Conflict | LimitExceeded | StoreUnavailable> {
    return this.means.todos
      .insert(todos)
      .andThen((inserted) =>
        inserted === todos.length ? this.charge(totalBytes(todos)) : errAsync(ID_TAKEN),
      )
      .andThen(() =>
        this.record(
          todos.map((todo) =>
            this.about(todo, 'CREATED', { kind, reversal: { by: 'removing', digest: fieldsDigest(todo) } }),
          ),
        ),
      );
  }

  /** Writes a changed todo as its next version. A change to its texts goes through `rewrite`. */
  save(todo: Todo, changed: Todo, note: Note): ResultAsync<Todo, Conflict | StoreUnavailable> {
    const saved = { ...changed, version: todo.version + 1, updatedAt: this.now };
    return this.means.todos
      .update(saved, todo.version)
      .andThen((isSaved) => (isSaved ? this.record([this.difference(todo, saved, note)]) : errAsync(STALE)))
      .andThen(() => okAsync(saved));
  }

  rewrite(
    todo: Todo,
    changed: Todo,
    note: Note,
  ): ResultAsync<Todo, Conflict | LimitExceeded | StoreUnavailable> {
    return this.save(todo, changed, note).andThrough((saved) =>
      this.charge(storedBytes(saved) - storedBytes(todo)),
    );
  }

  /** A neighbour that makes room keeps its order, so its version stays and subscribers are not told. */
  shift({ id, position: old }: Place, position: number): Stored<unknown> {
    const before = { position: old };
    const reversal = { by: 'reverting', before, digest: fieldsDigest({ position }, before) } as const;
    return this.means.todos
      .setPosition(this.actor.id, id, position)
      .andThen(() => this.record([{ todoId: id, reversal }]));
  }

  /** For a list that has just been stored. */
  listAdded({ id, name }: TodoList): Stored<unknown> {
    this.announcements.addLists();
    return this.record([{ listId: id, reversal: { by: 'removingList', name } }]);
  }

  charge(bytes: number): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    return this.means.quota.charge(this.actor.id, bytes);
  }

  /** Announces a change to a todo, and gives what to `record` of it. */
  about(todo: Todo, change: ChangeKind, said: Said = {}): Said {
    this.announcements.add(change, todo.id);
    return { todoId: todo.id, listId: todo.listId, title: said.kind ? todo.title : null, ...said };
  }

  /** The same for an edit. One that changes nothing is not shown. */
  difference(todo: Todo, changed: Todo, { kind, occurrence }: Note): Said {
    const before = valuesBefore(todo, changed);
    const fields = fieldNames(before, changed);
    return this.about(changed, 'UPDATED', {
      kind: kind === 'UPDATED' && fields.length === 0 ? null : kind,
      listId: changed.listId ?? todo.listId,
      fields,
      occurrence,
      reversal: { by: 'reverting', before, digest: fieldsDigest(changed, before) },
    });
  }

  record(entries: readonly Said[]): Stored<unknown> {
    // The last entry is always still pending at the end, to take the closing.
    const full = this.pendingBytes > PENDING_BYTES && entries.length > 0 ? this.takePending() : undefined;
    for (const said of entries) this.add(said);
    return full ? this.means.journal.append(this.actor.id, full) : okAsync();
  }

  /** One that has changed nothing is recorded only if a retry could ask for it. */
  finish(request: string | undefined): Stored<unknown> {
    if (this.size === 0 && request !== undefined) this.add({});
    const announce = (): Stored<unknown> => this.means.events.announce(this.actor.id, this.announcements);
    const [entries, { size, outcome }] = [this.takePending(), this];
    const last = entries.pop();
    if (!last) return announce();
    entries.push({ ...last, closing: request === undefined ? { size } : { size, request, outcome } });
    return this.means.journal.append(this.actor.id, entries).andThen(announce);
  }

  private add(said: Said): void {
    const entry: NewEntry = {
      id: this.means.ids.next(),
      operationId: this.id,
      actorId: this.actor.id,
      at: this.now,
      kind: said.kind ?? null,
      todoId: said.todoId ?? null,
      listId: said.listId ?? null,
      title: said.title ?? null,
      fields: said.fields ?? [],
      occurrence: said.occurrence ?? null,
      reversal: said.reversal ?? null,
      closing: null,
    };
    this.pending.push(entry);
    this.pendingBytes += entryBytes(entry);
    this.size += 1;
  }

  private takePending(): NewEntry[] {
    const { pending } = this;
    [this.pending, this.pendingBytes] = [[], 0];
    return pending;
  }
}
