import { toDue } from '../../../calendar/due.js';
import { searchWords, tagKey } from '../model/matching.js';
import { dueKey, DueKind, keyOf, TODO_ORDERS, type TodoCriteria } from '../model/todo-query.js';
import type { Todo } from '../model/todo.js';
import { TODO_REPOSITORY } from '../ports/todo.repository.js';
import { gives, NOW, same, value, type Contract } from '../../../testing/contracts/contract.js';
import { someTodo, storeTodo } from './todo.contract.js';

export const todoQueryContract: Contract = {
  async 'shows each of 500 rows from one millisecond once, in every order, when paged by 7'({ get, owner }) {
    const todos = get(TODO_REPOSITORY);
    const many = Array.from({ length: 500 }, () => someTodo(owner));
    await value(todos.insert(many));
    for (const order of TODO_ORDERS) {
      const seen: Todo[] = [];
      for (let more = true; more;) {
        const last = seen.at(-1);
        const page = await value(
          todos.list(owner, {}, order, { limit: 7, after: last && keyOf(last, order) }),
        );
        seen.push(...page);
        more = page.length === 7 && seen.length <= 500;
      }
      same(seen, order === 'NEWEST' ? many.toReversed() : many);
    }
  },

  async 'sorts by each order'({ get, owner }) {
    const timed = toDue({ date: '2027-01-01', time: '09:00' }, 'UTC');
    await storeTodo(get, owner, { title: 'a', position: 10, priority: 'LOW', createdAt: NOW + 1 });
    await storeTodo(get, owner, { title: 'b', position: 9, priority: 'NONE', due: timed });
    await storeTodo(get, owner, {
      title: 'c',
      position: -1,
      priority: 'LOW',
      due: toDue({ date: '2028-01-01' }, 'UTC'),
    });
    await storeTodo(get, owner, {
      title: 'd',
      position: 11,
      priority: 'URGENT',
      due: toDue({ date: '1969-01-01' }, 'UTC'),
    });
    const expected = { POSITION: 'cbad', DUE: 'dcba', PRIORITY: 'dcab', NEWEST: 'adcb' };
    for (const order of TODO_ORDERS) {
      const listed = await value(get(TODO_REPOSITORY).list(owner, {}, order, { limit: 9 }));
      same([order, listed.map(({ title }) => title).join('')], [order, expected[order]]);
    }
  },

  async 'filters by each criterion, with text taken literally'({ get, owner }) {
    const todos = get(TODO_REPOSITORY);
    const plain = await storeTodo(get, owner, { title: '500 axb', tags: ['homework'] });
    const todo = await storeTodo(get, owner, {
      title: 'Crème привіт',
      notes: '50% a_b wow!',
      tags: ['x', 'HOME'],
      priority: 'HIGH',
      completedAt: NOW,
      parentId: plain.id,
      due: toDue({ date: '2027-01-01' }, 'UTC'),
    });
    const searches = ['creme', 'ПРИВІТ', '50%', 'a_b', 'wow! CRÈME'].map((search) => ({
      words: searchWords(search),
    }));
    const keys = [dueKey(todo), dueKey(todo)] as const;
    const matching: TodoCriteria[] = [
      ...searches,
      { tagKey: tagKey('Home') },
      { priority: 'HIGH' },
      { completed: true },
      { topLevel: false },
      {
        due: [
          { kind: DueKind.timed, keys },
          { kind: DueKind.allDay, keys },
        ],
      },
    ];
    for (const criteria of matching) {
      same(
        [criteria, await value(todos.list(owner, criteria, 'POSITION', { limit: 9 }))],
        [criteria, [todo]],
      );
      await gives(todos.count(owner, { ...criteria, priority: 'NONE' }), 'priority' in criteria ? 1 : 0);
    }
    await gives(todos.list(owner, { completed: false, topLevel: true }, 'POSITION', { limit: 9 }), [plain]);
    await gives(todos.count(owner, { words: ['creme', 'axb'] }), 0);
  },
};
