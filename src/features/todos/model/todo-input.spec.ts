import { someUser } from '../../../testing/contracts/contract.js';
import { nextOccurrence } from '../../../calendar/recurrence.js';
import { applyChanges, checkChanges, type TodoChanges } from './todo-input.js';
import { blankTodo, type Todo, type TodoId } from './todo.js';

const changed = (todo: Todo, changes: TodoChanges) =>
  checkChanges(changes)
    .andThen((checked) => applyChanges(todo, checked, 'UTC'))
    ._unsafeUnwrap();

const completed = (todo: Todo): Todo => ({
  ...todo,
  ...nextOccurrence({ due: todo.due!, recurrence: todo.recurrence! }, 0, 'UTC'),
});

it.each([
  ['FREQ=MONTHLY', { recurrence: { rule: 'FREQ=MONTHLY;UNTIL=20280101' } }, '2027-03-31'],
  [
    'FREQ=MONTHLY',
    { recurrence: { rule: 'FREQ=MONTHLY;COUNT=2' }, due: { date: '2027-02-28' } },
    '2027-03-31',
  ],
  ['FREQ=MONTHLY', { recurrence: { rule: 'FREQ=MONTHLY;INTERVAL=2' } }, '2027-04-30'],
  [
    'FREQ=MONTHLY',
    { recurrence: { rule: 'FREQ=MONTHLY;COUNT=9' }, due: { date: '2027-04-30' } },
    '2027-05-30',
  ],
  ['FREQ=WEEKLY;INTERVAL=4', { recurrence: { rule: 'FREQ=MONTHLY' } }, '2027-03-28'],
])('%s from 31 January, changed on 28 February by %j, goes to %s', (rule, changes, expected) => {
  const blank = blankTodo(someUser().id, 'id' as TodoId, 0);
  const february = completed(changed(blank, { due: { date: '2027-01-31' }, recurrence: { rule } }));
  expect([february.due?.date, completed(changed(february, changes)).due?.date]).toEqual([
    '2027-02-28',
    expected,
  ]);
});
