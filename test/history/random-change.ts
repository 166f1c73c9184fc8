import type { Dice } from '../model/dice.js';
import { file } from './desk.js';

export interface Known {
  readonly todos: readonly string[];
  readonly lists: readonly string[];
  readonly trashed: readonly string[];
}

/** A mutation that takes an operation id, and its other variables. It may be one that is refused. */
export function randomChange(
  dice: Dice,
  { todos, lists, trashed }: Known,
): [string, Record<string, unknown>] {
  const word = () => `word${dice.integer(1, 1e6)}`;
  const id = () => dice.pick(todos);
  const rule = dice.pick(['FREQ=DAILY;COUNT=3', 'FREQ=WEEKLY', 'FREQ=MONTHLY']);
  const fields = () => ({
    ...dice.some(0.3, {
      notes: word(),
      priority: dice.pick(['LOW', 'HIGH']),
      tags: [dice.pick(['home', 'Home', 'work'])],
    }),
    ...dice.some(0.3, { listId: dice.pick([null, ...lists]), parentId: dice.pick([null, ...todos]) }),
    ...(dice.chance(0.4) && {
      due: { date: dice.pick(['2026-10-31', '2027-01-31']), time: dice.pick([null, '09:00']) },
      recurrence: dice.pick([null, { rule, from: dice.pick(['DUE_DATE', 'COMPLETION']) }]),
    }),
  });
  const create = (): [string, Record<string, unknown>] => [
    'createTodo',
    { input: { title: word(), ...fields() } },
  ];
  if (todos.length < 4) return create();
  return dice.pick<() => [string, Record<string, unknown>]>([
    create,
    create,
    () => ['updateTodo', { id: id(), input: { title: word(), ...fields() }, withSubtasks: dice.chance(0.5) }],
    () => ['updateTodos', { ids: [id(), id()], input: fields() }],
    () => ['completeTodo', { id: id(), withSubtasks: dice.chance(0.5), catchUp: dice.chance(0.5) }],
    () => ['reopenTodo', { id: id() }],
    () => ['moveTodo', { id: id(), afterId: dice.pick([null, id()]) }],
    () => ['deleteTodo', { id: id() }],
    () => ['restoreTodo', { id: dice.pick(trashed.length > 0 ? trashed : todos) }],
    () => [
      'importTodos',
      { input: file(`title,list,tags\n${word()},${dice.pick(['', 'Shop', word()])},home\n${word()},,`) },
    ],
  ])();
}
