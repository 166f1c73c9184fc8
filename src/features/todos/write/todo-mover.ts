import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { UserId } from '../../../platform/identity/actor.js';
import {
  type Conflict,
  limitExceeded,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, steps, type Stored } from '../../../platform/results/results.js';
import { formatCount } from '../../../platform/text/validation.js';
import { entryFor, WITH_PARENT } from '../model/change.js';
import { digestOf, fieldNames, fieldsDigest, valuesBefore } from '../model/differences.js';
import type { ActivityKind } from '../model/journal-entry.js';
import { POSITION_GAP } from '../model/positions.js';
import type { TodoFields } from '../model/todo-fields.js';
import { type Link, type Placement, placementOf, type Todo } from '../model/todo.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import type { Changes } from './changes.js';
import type { TodoTransaction } from './todo-transaction.js';
import { TodoTree } from './todo-tree.js';

/** The old places of all todos that move are kept in one entry for undo, so their number is bounded. */
const MAX_MOVED = 1000;
const TOO_MANY = limitExceeded(
  'todosMoved',
  `At most ${formatCount(MAX_MOVED)} todos at once can move to another owner's list.`,
);

export interface Handover {
  readonly from: UserId;
  readonly to: UserId;
  /** The new place of each todo that goes, with any fields that change on the way. */
  readonly spots: readonly (Placement & Partial<TodoFields>)[];
}

/** A todo and the subtasks that go with it, and those that stay. */
export interface Subtree {
  readonly spots: readonly Placement[];
  readonly left: readonly Link[];
}

type Moved<Value> = ResultAsync<Value, Conflict | LimitExceeded | StoreUnavailable>;

/** Gives a digest of where a subtree is, and of the fields of its top todo that were edited on the way. */
export function subtreeDigest({ spots, left }: Subtree, todo: Todo, edited: Partial<TodoFields>): string {
  const places = spots.map(({ id, listId, parentId, assignment }) => [id, listId, parentId, assignment]);
  return digestOf([places, left, fieldsDigest(todo, edited)]);
}

/** Hands todos from one owner to another, with their ids, inside a transaction that holds the locks of both. */
@Injectable()
export class TodoMover {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly tree: TodoTree,
  ) {}

  /** The subtasks in its own list go along. Those elsewhere stay, unless they are asked for and may be written. */
  subtreeOf({ actor }: TodoTransaction, todo: Todo, withSubtasks = false): Stored<Subtree> {
    const [spots, left]: [Placement[], Link[]] = [[placementOf(todo)], []];
    return this.tree
      .eachBelow(todo, {
        enters: (subtask) => subtask.listId === todo.listId || (withSubtasks && actor.canWrite(subtask)),
        visit: (subtask) => okAsync(spots.push(placementOf(subtask))),
        pass: ({ id, parentId }) => okAsync(left.push({ id, parentId })),
      })
      .map(() => ({ spots, left }));
  }

  /** Makes the todo `target` in one step, so that neither end's history shows what it was at the other. */
  move(transaction: TodoTransaction, todo: Todo, target: Todo, withSubtasks: boolean): Moved<Todo> {
    return steps(this, async function* () {
      const subtree = yield* this.subtreeOf(transaction, todo, withSubtasks);
      yield* ensure(subtree.spots.length + subtree.left.length <= MAX_MOVED, TOO_MANY);
      const edited = { ...target, listId: todo.listId, parentId: todo.parentId };
      const [before, after] = [valuesBefore(todo, edited), valuesBefore(edited, todo)];
      const spots = (yield* this.atTheEnd(target.ownerId, subtree.spots)).map((spot) => ({
        ...spot,
        listId: target.listId,
        ...(spot.id === todo.id && { ...after, parentId: target.parentId }),
      }));
      const moved = yield* this.deliver(
        transaction,
        todo,
        { from: todo.ownerId, to: target.ownerId, spots },
        'UPDATED',
      );
      const digest = subtreeDigest(yield* this.subtreeOf(transaction, moved), moved, before);
      yield* transaction.record([
        entryFor(moved, { reversal: { by: 'returning', digest, to: todo.ownerId, before, ...subtree } }),
      ]);
      return ok(moved);
    });
  }

  /** Hands a todo over with its subtree, within the quota, and shows that in the history at both ends. */
  deliver(transaction: TodoTransaction, todo: Todo, handover: Handover, kind: ActivityKind): Moved<Todo> {
    return steps(this, async function* () {
      yield* this.transfer(transaction, handover);
      const moved = (yield* this.todos.find(handover.to, todo.id)) as Todo;
      const shown = {
        kind,
        fields: fieldNames(valuesBefore(todo, { ...moved, position: todo.position }), moved),
      };
      yield* transaction.record([entryFor(todo, shown), entryFor(moved, shown)]);
      return ok(moved);
    });
  }

  /** Gives the placements new positions after all of an owner's todos, in the order that they had. */
  atTheEnd(owner: UserId, spots: readonly Placement[]): Stored<Placement[]> {
    const ordered = spots.toSorted((a, b) => a.position - b.position);
    return this.todos
      .lastPosition(owner)
      .map((last) =>
        ordered.map((spot, index) => ({ ...spot, position: last + (index + 1) * POSITION_GAP })),
      );
  }

  /**
   * A row has to go before its id can be used again, and would take its subtasks with it. So the links are cut first,
   * and tied again at the end.
   */
  transfer(
    transaction: TodoTransaction,
    { from, to, spots }: Handover,
    quota?: Changes['quota'],
  ): Moved<unknown> {
    const placements = new Map(spots.map((spot) => [spot.id, spot]));
    const ids = [...placements.keys()];
    return steps(this, async function* () {
      yield* this.tree.each(from, yield* this.tree.childIds(from, ids), (subtask) =>
        placements.has(subtask.id)
          ? transaction.setParent(subtask, null)
          : transaction.update(subtask, { parentId: null }, WITH_PARENT),
      );
      yield* this.tree.eachSlice(from, ids, (todos) =>
        transaction.transfer(todos, to, ({ id }) => ({ ...placements.get(id), parentId: null }), quota),
      );
      const subtasks = spots.filter(({ parentId }) => parentId !== null).map(({ id }) => id);
      return await this.tree.each(to, subtasks, (todo) =>
        transaction.setParent(todo, placements.get(todo.id)?.parentId ?? null),
      );
    });
  }
}
