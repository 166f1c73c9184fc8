import { okAsync, type Result, ResultAsync } from 'neverthrow';
import type { Hooks } from '../../../platform/hooks/hooks.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { inTurn, together } from '../../../platform/results/results.js';
import type { Quota } from '../../users/index.js';
import { type Change, entriesOfListChange, entriesOfTodoChange } from '../model/change.js';
import { storedBytes } from '../model/todo-size.js';
import type { Todo } from '../model/todo.js';
import type { TodoStore } from '../ports/todo-store.js';
import type { Announcements } from './announcements.js';
import type { Changes, WriteFailure } from './changes.js';
import type { HistoryRecorder, Stamp } from './history-recorder.js';
import { OnTodoChange } from './todo-hooks.js';
import { writeRows } from './write-rows.js';

export interface WriterServices {
  readonly store: TodoStore;
  readonly quota: Quota;
  readonly hooks: Hooks;
}

/** The only code that writes todos and lists. There is one for each transaction. */
export class ChangeWriter {
  watcher: ((changes: Changes) => void) | undefined;

  constructor(
    private readonly services: WriterServices,
    private readonly stamp: Stamp,
    readonly history: HistoryRecorder,
    readonly announcements: Announcements,
  ) {}

  /**
   * Writes the rows and the quota together, and then runs the hooks, so that any later read sees the change.
   * The history and the events are collected, and go out with the commit.
   */
  write(changes: Changes): ResultAsync<unknown, WriteFailure> {
    const { lists = [], todos = [], entries = [] } = changes;
    return this.writeRowsAndQuota(changes).andThen(() => {
      this.watcher?.(changes);
      for (const change of lists) this.announcements.addList(change);
      for (const change of todos) this.announcements.addTodo(change);
      const history = [
        ...lists.flatMap(entriesOfListChange),
        ...todos.flatMap(entriesOfTodoChange),
        ...entries,
      ];
      return (
        this.runHooks(todos)?.andThen(() => this.history.record(history)) ?? this.history.record(history)
      );
    });
  }

  private writeRowsAndQuota(changes: Changes): ResultAsync<unknown, WriteFailure> {
    const { store, quota } = this.services;
    const rows = writeRows(store, changes, this.stamp.at);
    const growth = changes.quota === 'unchanged' ? [] : growthByOwner(changes.todos ?? []);
    if (growth.length === 0) return rows;
    const charged = inTurn(growth, ([owner, bytes]) =>
      changes.quota === 'overdraw' ? quota.overdraw(owner, bytes) : quota.charge(owner, bytes),
    );
    const written = together([rows, charged]).then((result) => {
      // A host's own unit of work would not roll the count back when the rows are refused.
      if (result.isErr() && result.error.kind === 'Conflict')
        return charged
          .andThen(() => inTurn(growth, ([owner, bytes]) => quota.refund(owner, bytes)))
          .then(() => result);
      return result;
    });
    return new ResultAsync(written as Promise<Result<unknown, WriteFailure>>);
  }

  /** Gives undefined if no hook wants any of the changes, which is so for most writes. */
  private runHooks(changes: readonly Change<Todo>[]): ResultAsync<unknown, WriteFailure> | undefined {
    let done: ResultAsync<unknown, WriteFailure> | undefined;
    for (const { run, options } of this.services.hooks.of(OnTodoChange)) {
      const wanted = changes.filter((change) => options.when(change));
      if (wanted.length > 0) done = (done ?? okAsync()).andThen(() => run(wanted, this.stamp.actorId));
    }
    return done;
  }
}

/** Gives the owners whose todos have grown or shrunk, with the bytes. */
function growthByOwner(changes: readonly Change<Todo>[]): [UserId, number][] {
  const growth = new Map<UserId, number>();
  for (const { before, after } of changes) {
    if (before) growth.set(before.ownerId, (growth.get(before.ownerId) ?? 0) - storedBytes(before));
    if (after) growth.set(after.ownerId, (growth.get(after.ownerId) ?? 0) + storedBytes(after));
  }
  return [...growth].filter(([, bytes]) => bytes !== 0);
}
