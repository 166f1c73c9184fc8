import fc from 'fast-check';
import { exportArbitrary, exportOf, readAll, writeAll } from '../../../../../test/support/todo-files.js';
import { replaceLineBreaks } from '../../../../platform/text/text-lines.js';
import { todoTxtFormat } from './todo-txt.format.js';

const read = (text: string) => readAll(todoTxtFormat, text);
const berlinMidnight = (day: number) => Date.UTC(2027, 0, day - 1, 23);

describe('reading todo.txt', () => {
  it.each([
    ['(A) 2027-01-02 Dig', { priority: 'URGENT', createdAt: berlinMidnight(2) }],
    ['(Q) Dig', { priority: 'LOW' }],
    [
      'x 2027-01-03 2027-01-02 Dig pri:B',
      { completed: true, completedAt: berlinMidnight(3), priority: 'HIGH' },
    ],
    ['x (C) Dig', { completed: true, priority: 'MEDIUM' }],
    ['@shed Dig +Garden +Spring', { list: 'Garden', tags: ['shed', 'Spring'] }],
    ['Dig due:2027-04-01', { due: { date: '2027-04-01' } }],
    ['Dig rec:2w', { recurrence: { rule: 'FREQ=WEEKLY;INTERVAL=2', from: 'COMPLETION' } }],
    ['Dig rec:+1b', { recurrence: { rule: 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR', from: 'DUE_DATE' } }],
    ['  • Dig', { completed: false }],
    ['12. Dig', { completed: false }],
    ['[ ] Dig', { completed: false }],
    ['- [X] Dig', { completed: true }],
  ])('reads %j', async (line, expected) => {
    expect((await read(line)).todos).toMatchObject([{ title: 'Dig', leftovers: [], ...expected }]);
  });

  it.each([
    'X 2027-01-01 Dig',
    'xerox',
    '(a) Dig',
    '(A)Dig',
    '2027-02-30 Dig',
    'Add 3+4 for ada@example.org',
    'Ring +44 20 7946 0000 at 10:30',
    'Read https://example.org re:this',
  ])('leaves %j as it is', async (title) => {
    const plain = { title, tags: [], completed: false, priority: undefined, leftovers: [] };
    expect((await read(title)).todos).toMatchObject([plain]);
  });

  it.each(['due:whenever', 'rec:3b', 'pri:high', 't:2027-01-01'])('keeps %s as a leftover', async (text) => {
    expect((await read(`Dig ${text}`)).todos).toMatchObject([{ title: 'Dig', leftovers: [{ text }] }]);
  });

  it('keeps repeated lines, and counts empty ones', async () => {
    expect(await read('Dig\r\n \r\nDig\r\rDig\n')).toMatchObject({
      size: 3,
      todos: [{ line: 1 }, { line: 3 }, { line: 5 }],
    });
  });

  it('nests the items of a list by their indentation', async () => {
    const { todos } = await read('- A\n  - B\n    - C\n  - D\n- E\n  F');
    const parents = todos.map(
      ({ parentRef }) => parentRef && todos.find(({ ref }) => ref === parentRef)?.title,
    );
    expect(parents).toEqual([undefined, 'A', 'B', 'A', undefined, undefined]);
  });
});

describe('writing todo.txt', () => {
  it('keeps a title from being read as anything else', () => {
    const data = exportOf([{ title: 'x +1 @ada\ndue:soon at 10:30', priority: 'HIGH', tags: ['far away'] }]);
    expect(writeAll(todoTxtFormat, data)).toBe(
      '(B) 2027-03-10 x \\+1 \\@ada \\due:soon at 10:30 @far_away\n',
    );
  });

  it('keeps what the format can hold on a round trip', async () => {
    const property = fc.asyncProperty(exportArbitrary, async (data) => {
      const { todos } = await readAll(todoTxtFormat, writeAll(todoTxtFormat, data), data);
      expect(todos).toHaveLength(data.todos.length);
      for (const [index, todo] of data.todos.entries()) {
        const back = todos[index]!;
        expect(back).toMatchObject({
          line: index + 1,
          title: replaceLineBreaks(todo.title, ' ').trim() || '\ufffd',
          completed: todo.completedAt !== null,
          leftovers: [],
        });
        expect(back.priority ?? 'NONE').toBe(todo.priority);
        expect(back.due?.date).toBe(todo.due?.date);
        expect(back.tags).toHaveLength(todo.tags.length);
        expect(back.list !== undefined).toBe(todo.listId !== null);
        if (back.recurrence) expect(todo.recurrence).toMatchObject(back.recurrence as any);
      }
    });
    await fc.assert(property, { seed: 5, numRuns: 200 });
  });
});
