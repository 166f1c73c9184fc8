import type { ApolloClient } from '@apollo/client';
import type { DocumentNode } from 'graphql';
import { v7 } from 'uuid';
import { isLive } from '../apollo/client.js';
import { token } from '../apollo/session.js';
import { ListsChangedDocument, TodoChangedDocument } from '../generated.js';
import { groupBy } from '../ui/group-by.js';
import { createStore, type Store, storedStore } from '../ui/store.js';
import { type Intent, reversed, type Todo, type Todos, withChanges } from './changes.js';
import { Outbox } from './outbox.js';
import { Replica, type Snapshot } from './replica.js';

const RETRY_MS = 10_000;

export interface Board extends Snapshot {
  /** In the user's own order. */
  readonly todos: Todos;
  readonly subtasks: ReadonlyMap<string | undefined, readonly Todo[]>;
}

/** An edit that was begun and not saved: the editor's changed fields, and the notes that it began from. */
export interface Draft {
  readonly values: Partial<Record<string, string>>;
  readonly oldNotes: string;
}

type Drafts = Readonly<Partial<Record<string, Draft>>>;
const NO_DRAFTS: Drafts = {};

/** One user's todos on this device: what the server has said, with what it has yet to hear on top. */
export class Workspace {
  readonly board = createStore<Board | undefined>(undefined);
  readonly drafts: Store<Drafts>;
  readonly outbox: Outbox;
  private readonly replica: Replica;

  constructor(
    private readonly client: ApolloClient,
    userId: string,
  ) {
    this.replica = new Replica(client, userId);
    this.outbox = new Outbox(client, this.replica, userId);
    this.drafts = storedStore(`strata.drafts.${userId}`, NO_DRAFTS);
    for (const store of [this.replica.snapshot, this.outbox.changes]) store.subscribe(() => this.redraw());
  }

  /** Keeps in step with the server, until the function that it gives is called. */
  follow(): () => void {
    const sync = (): void => void this.outbox.sync();
    const catchUp = (): void => void this.replica.catchUp().catch(this.outbox.obstacle.set);
    const events = [TodoChangedDocument, ListsChangedDocument].map((query: DocumentNode) =>
      this.client.subscribe({ query, fetchPolicy: 'no-cache' }).subscribe(catchUp),
    );
    const stopWatching = isLive.subscribe(() => isLive.get() && sync());
    const timer = setInterval(() => this.outbox.obstacle.get() !== undefined && sync(), RETRY_MS);
    addEventListener('online', sync);
    sync();
    return () => {
      for (const subscription of events) subscription.unsubscribe();
      stopWatching();
      clearInterval(timer);
      removeEventListener('online', sync);
      this.outbox.close();
      // The session is over. What is unsent stays, for when the same user signs in again.
      if (token.get() === null) void this.replica.clear();
    };
  }

  /** Shows the changes at once, and sends them when it can. It gives their ids, and a way to undo them all. */
  async make(intents: readonly Intent[]): Promise<{ ids: string[]; undo: () => Promise<unknown> }> {
    const before = this.board.get()?.todos ?? new Map<string, Todo>();
    const changes = intents.map((intent) => ({ ...intent, id: v7() }));
    await this.outbox.add(changes);
    void this.outbox.sync();
    const undos = changes.map(({ id, words, effects }): Intent => ({
      kind: 'undo',
      variables: { operationId: id },
      words: `Undo: ${words}`,
      effects: reversed(effects, before),
    }));
    return { ids: changes.map(({ id }) => id), undo: () => this.make(undos.toReversed()) };
  }

  setDraft(todoId: string, draft: Draft | undefined): void {
    const all = Object.entries({ ...this.drafts.get(), [todoId]: draft });
    this.drafts.set(Object.fromEntries(all.filter(([, each]) => each !== undefined)));
  }

  async clear(): Promise<void> {
    this.drafts.set(NO_DRAFTS);
    await Promise.all([this.replica.clear(), this.outbox.clear()]);
  }

  private redraw(): void {
    const snapshot = this.replica.snapshot.get();
    if (!snapshot) return;
    const sorted = [...withChanges(snapshot.todos, this.outbox.changes.get()).values()].sort(
      (a, b) => a.position - b.position || (a.id < b.id ? -1 : 1),
    );
    this.board.set({
      ...snapshot,
      todos: new Map(sorted.map((todo) => [todo.id, todo])),
      subtasks: groupBy(sorted, (todo) => todo.parent?.id),
    });
  }
}
