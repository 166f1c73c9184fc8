import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { UserId } from '../../platform/core/actor.js';
import {
  limitExceeded,
  type Conflict,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../platform/core/errors.js';
import { ensure, steps, type Stored } from '../../platform/core/results.js';
import { formatCount } from '../../platform/core/validation.js';
import { digestOf, fieldNames, fieldsDigest, valuesBefore, type Fields } from './history/differences.js';
import type { ActivityKind } from './history/entry.js';
import { about, type Operation } from './history/operation.js';
import { POSITION_GAP } from './order/positions.js';
import { storedBytes } from './todo-size.js';
import { TodoTree } from './todo-tree.js';
import { spotOf, type Link, type Spot, type Todo } from './todo.js';
import { TODO_REPOSITORY, type TodoRepository } from './todo.repository.js';

/** Their old places are kept in one entry, for undo. */
const MAX_MOVED = 1000;
const TOO_MANY = limitExceeded(
  'todosMoved',
  `At most ${formatCount(MAX_MOVED)} todos at once can move to another owner's list.`,
);

export interface Handover {
  readonly from: UserId;
  readonly to: UserId;
  /** The new place of each todo that goes, with any fields that change on the way. */
  readonly spots: readonly (Spot & Partial<Fields>)[];
}

/** A todo and the subtasks that go with it, and those that stay. */
export interface Party {
  readonly spots: readonly Spot[];
  readonly left: readonly Link[];
}

type Moved<Value> = ResultAsync<Value, Conflict | LimitExceeded | StoreUnavailable>;

/** Of where a party is, and of the fields that its first todo had changed on the way. */
export function partyDigest({ spots, left }: Party, todo: Todo, edited: Partial<Fields>): string {
  const places = spots.map(({ id, listId, parentId, assignment }) => [id, listId, parentId, assignment]);
  return digestOf([places, left, fieldsDigest(todo, edited)]);
}

/** Hands todos from one owner to another, with their ids, as a step of an operation that holds both locks. */
@Injectable()
export class TodoMover {
  constructor(
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    private readonly tree: TodoTree,
  ) {}

  /** The subtasks in its own list go along. Those elsewhere stay, unless they are asked for and may be written. */
  partyOf({ actor }: Operation, todo: Todo, withSubtasks = false): Stored<Party> {
    const [spots, left]: [Spot[], Link[]] = [[spotOf(todo)], []];
    return this.tree
      .eachBelow(todo, {
        enters: (subtask) => subtask.listId === todo.listId || (withSubtasks && actor.writes(subtask)),
        visit: (subtask) => okAsync(spots.push(spotOf(subtask))),
        pass: ({ id, parentId }) => okAsync(left.push({ id, parentId })),
      })
      .map(() => ({ spots, left }));
  }

  /** Makes the todo `target` in one step, so that neither end's history shows what it was at the other. */
  move(operation: Operation, todo: Todo, target: Todo, withSubtasks: boolean): Moved<Todo> {
    return steps(this, async function* () {
      const party = yield* this.partyOf(operation, todo, withSubtasks);
      yield* ensure(party.spots.length + party.left.length <= MAX_MOVED, TOO_MANY);
      const edited = { ...target, listId: todo.listId, parentId: todo.parentId };
      const [before, after] = [valuesBefore(todo, edited), valuesBefore(edited, todo)];
      const spots = (yield* this.atTheEnd(target.ownerId, party.spots)).map((spot) => ({
        ...spot,
        listId: target.listId,
        ...(spot.id === todo.id && { ...after, parentId: target.parentId }),
      }));
      const moved = yield* this.deliver(
        operation,
        todo,
        { from: todo.ownerId, to: target.ownerId, spots },
        'UPDATED',
      );
      const digest = partyDigest(yield* this.partyOf(operation, moved), moved, before);
      yield* operation.record([
        about(moved, { reversal: { by: 'returning', digest, to: todo.ownerId, before, ...party } }),
      ]);
      return ok(moved);
    });
  }

  /** Hands a todo over with its party, within the quota, and shows that in the history at both ends. */
  deliver(operation: Operation, todo: Todo, handover: Handover, kind: ActivityKind): Moved<Todo> {
    return steps(this, async function* () {
      const bytes = yield* this.handOver(operation, handover);
      const moved = (yield* this.todos.find(handover.to, todo.id)) as Todo;
      yield* operation.charge(handover.from, -bytes);
      yield* operation.charge(handover.to, bytes + storedBytes(moved) - storedBytes(todo));
      const said = {
        kind,
        fields: fieldNames(valuesBefore(todo, { ...moved, position: todo.position }), moved),
      };
      yield* operation.record([about(todo, said), about(moved, said)]);
      return ok(moved);
    });
  }

  /** The same spots in the same order, after all of an owner's todos. */
  atTheEnd(owner: UserId, spots: readonly Spot[]): Stored<Spot[]> {
    const ordered = spots.toSorted((a, b) => a.position - b.position);
    return this.todos
      .lastPosition(owner)
      .map((last) =>
        ordered.map((spot, index) => ({ ...spot, position: last + (index + 1) * POSITION_GAP })),
      );
  }

  /**
   * Gives the bytes that have left. A row has to go before its id can be used again, and would take its subtasks
   * with it. So the links are cut first, and tied again at the end.
   */
  handOver(
    operation: Operation,
    { from, to, spots }: Handover,
  ): ResultAsync<number, Conflict | StoreUnavailable> {
    const spotsById = new Map(spots.map((spot) => [spot.id, spot]));
    const ids = [...spotsById.keys()];
    const link = (todo: Todo, parentId: Todo['parentId']): Stored<unknown> =>
      this.todos.update({ ...todo, parentId }, todo.version);
    let bytes = 0;
    const carry = (todo: Todo): Stored<unknown> => {
      const stamp = { version: todo.version + 1, updatedAt: operation.now };
      bytes += storedBytes(todo);
      return operation
        .assignable({ ...todo, ...spotsById.get(todo.id), ...stamp, ownerId: to, parentId: null })
        .andThrough(() => this.todos.remove(from, todo.id))
        .andThrough((moved) => this.todos.insert([moved]))
        .andThen((moved) => {
          operation.passed({ before: todo, after: moved });
          return operation.record([about(todo), about(moved)]);
        });
    };
    return steps(this, async function* () {
      yield* this.tree.each(from, yield* this.tree.childIds(from, ids), (subtask) =>
        spotsById.has(subtask.id) ? link(subtask, null) : operation.relink(subtask, null),
      );
      yield* this.tree.each(from, ids, carry);
      const subtasks = spots.filter(({ parentId }) => parentId !== null).map(({ id }) => id);
      yield* this.tree.each(to, subtasks, (todo) => link(todo, spotsById.get(todo.id)?.parentId ?? null));
      return ok(bytes);
    });
  }
}
