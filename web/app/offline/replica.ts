import type { ApolloClient } from '@apollo/client';
import { type ListFragment, TodoChangesDocument } from '../generated.js';
import { createStore } from '../ui/store.js';
import { atItsDueDate, type Todo } from './changes.js';
import { Kept } from './device.js';

export type List = ListFragment;

export interface Snapshot {
  readonly todos: ReadonlyMap<string, Todo>;
  readonly lists: readonly List[];
  readonly cursor?: string;
}

/** What stands in for the fields of a feature that the server leaves out. */
const PLAIN_TODO = { assignee: null, rotation: [], reminders: [] };
const PLAIN_LIST = { myRole: 'OWNER', members: [] };

/**
 * Version 0.2.0 kept no `occurrence`. Such a copy opens with each series at its due date, and loses its cursor, so that
 * it is read afresh: a repeat may have been postponed elsewhere.
 */
function upgraded(snapshot: Snapshot | undefined): Snapshot | undefined {
  const isWhole = (todo: Partial<Todo>): boolean => todo.occurrence !== undefined;
  if (!snapshot || [...snapshot.todos.values()].every(isWhole)) return snapshot;
  const todos = new Map(
    [...snapshot.todos].map(([id, todo]) => [id, isWhole(todo) ? todo : atItsDueDate(todo)]),
  );
  return { todos, lists: snapshot.lists };
}

/** A copy of all the user's todos on this device, which `todoChanges` keeps up to date. */
export class Replica {
  readonly snapshot = createStore<Snapshot | undefined>(undefined);
  private readonly kept: Kept<Snapshot>;
  private running: Promise<unknown>;
  private waiting: Promise<void> | undefined;
  private isClosed = false;

  constructor(
    private readonly client: ApolloClient,
    userId: string,
  ) {
    this.kept = new Kept(userId, 'todos');
    this.running = this.kept.read().then(upgraded).then(this.snapshot.set);
  }

  /** Settles once a read that began after this call has ended. Calls that come together share one. */
  catchUp(): Promise<void> {
    this.waiting ??= this.running.then(() => {
      this.waiting = undefined;
      return this.read();
    });
    this.running = this.waiting.catch(() => undefined);
    return this.waiting;
  }

  clear(): Promise<void> {
    this.isClosed = true;
    return this.kept.clear();
  }

  private async read(): Promise<void> {
    const before = this.snapshot.get();
    const todos = new Map(before?.cursor === undefined ? [] : before.todos);
    for (let since = before?.cursor; ;) {
      const { data } = await this.client.query({
        query: TodoChangesDocument,
        variables: { since },
        fetchPolicy: 'no-cache',
        context: { queryDeduplication: false },
      });
      if (!data || this.isClosed) return;
      const { reset, removedTodoIds, lists, cursor, hasMore } = data.todoChanges;
      if (reset) todos.clear();
      for (const todo of data.todoChanges.todos) todos.set(todo.id, { ...PLAIN_TODO, ...todo });
      for (const id of removedTodoIds) todos.delete(id);
      since = cursor;
      if (hasMore) continue;
      const snapshot = { todos, cursor, lists: lists.map((list) => ({ ...PLAIN_LIST, ...list })) };
      this.snapshot.set(snapshot);
      return this.kept.change(() => snapshot);
    }
  }
}
