import assert from 'node:assert/strict';
import { err } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import { UNIT_OF_WORK } from '../../../platform/database/unit-of-work.js';
import { toDue } from '../../../calendar/due.js';
import { blankTodo, type Todo } from '../model/todo.js';
import { TODO_REPOSITORY } from '../ports/todo.repository.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import {
  gives,
  newId,
  NOW,
  same,
  value,
  type Bench,
  type Contract,
} from '../../../testing/contracts/contract.js';

export function someTodo(owner: UserId, fields: Partial<Todo> = {}): Todo {
  return { ...blankTodo(owner, newId(), NOW), title: 'Todo', ...fields };
}

export async function storeTodo(get: Bench['get'], owner: UserId, fields: Partial<Todo> = {}): Promise<Todo> {
  const todo = someTodo(owner, fields);
  await gives(get(TODO_REPOSITORY).insert([todo]), 1);
  return todo;
}

export const todoContract: Contract = {
  async 'gives back every field, to the owner only'({ get, owner, stranger }) {
    const todos = get(TODO_REPOSITORY);
    const allDay = await storeTodo(get, owner, { due: toDue({ date: '2027-01-01' }, 'UTC') });
    const todo = await storeTodo(get, owner, {
      title: 'Crème 🍮',
      notes: "a\n'b'?",
      priority: 'URGENT',
      due: toDue({ date: '2027-03-14', time: '02:30' }, 'America/New_York'),
      recurrence: { rule: 'FREQ=DAILY', from: 'COMPLETION', anchorDay: 14, completions: 2 },
      tags: ['Home', 'a,"b"'],
      parentId: allDay.id,
      position: -(2 ** 50),
      completedAt: NOW,
      source: 'abc',
    });
    await gives(todos.find(stranger, todo.id), undefined);
    await gives(todos.findMany(stranger, [todo.id]), []);
    await gives(todos.findBySources(stranger, ['abc']), []);
    await gives(todos.childrenOf(stranger, [allDay.id]), []);
    await gives(todos.update({ ...todo, ownerId: stranger, parentId: null }, 1), false);
    await value(todos.setPosition(stranger, todo.id, 5));
    await value(todos.remove(stranger, todo.id));

    await gives(todos.find(owner, todo.id), todo);
    await gives(todos.findMany(owner, [allDay.id]), [allDay]);
    await gives(todos.findBySources(owner, ['abc', 'other']), [todo]);
  },

  async 'holds an id to be taken by any user'({ get, owner, stranger }) {
    const todo = await storeTodo(get, owner);
    await gives(get(TODO_REPOSITORY).insert([{ ...todo, ownerId: stranger }]), 0);
    await gives(get(TODO_REPOSITORY).takenIds([todo.id, newId()]), [todo.id]);
  },

  async 'lets one of two updates with the same version win'({ get, owner }) {
    const todos = get(TODO_REPOSITORY);
    const todo = await storeTodo(get, owner);
    const saved = await Promise.all(
      ['a', 'b'].map((title) => value(todos.update({ ...todo, title, version: 2 }, 1))),
    );
    same(saved.toSorted(), [false, true]);
    same((await value(todos.find(owner, todo.id)))?.title, saved[0] ? 'a' : 'b');
  },

  async 'orders subtasks by position, and knows the last position'({ get, owner }) {
    const todos = get(TODO_REPOSITORY);
    await gives(todos.lastPosition(owner), 0);
    const { id: parentId } = await storeTodo(get, owner, { position: -9 });
    const first = await storeTodo(get, owner, { parentId, position: -8 });
    const second = await storeTodo(get, owner, { parentId, position: -7 });
    await value(todos.setPosition(owner, first.id, -6));
    await gives(todos.childrenOf(owner, [parentId]), [second, { ...first, position: -6 }]);
    await gives(todos.lastPosition(owner), -6);
  },

  async 'removes a todo with all below it, and the rest with their user'({ get, owner }) {
    const todos = get(TODO_REPOSITORY);
    const top = await storeTodo(get, owner);
    const middle = await storeTodo(get, owner, { parentId: top.id });
    await storeTodo(get, owner, { parentId: (await storeTodo(get, owner, { parentId: middle.id })).id });
    await value(todos.remove(owner, middle.id));
    await gives(todos.count(owner, {}), 1);
    await value(get(USER_REPOSITORY).remove(owner));
    await gives(todos.count(owner, {}), 0);
  },

  async 'saves 20,000 rows in one call, all or none'({ get, owner }) {
    const todos = get(TODO_REPOSITORY);
    const many = Array.from({ length: 20_000 }, () => someTodo(owner));
    assert.ok(
      (await get(UNIT_OF_WORK).run(owner, () => todos.insert(many).andThen(() => err('no')))).isErr(),
    );
    await gives(todos.count(owner, {}), 0);
    await gives(todos.insert(many), 20_000);
    await gives(todos.count(owner, {}), 20_000);
  },
};
