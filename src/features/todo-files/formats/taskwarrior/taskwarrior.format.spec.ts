import fc from 'fast-check';
import { exportArbitrary, exportOf, readAll, writeAll } from '../../../../../test/support/todo-files.js';
import { toDue } from '../../../../calendar/due.js';
import { instantOf } from '../../../../calendar/wall-clock.js';
import { looksLikeTaskwarrior, taskwarriorFormat } from './taskwarrior.format.js';

const read = (...tasks: object[]) =>
  readAll(
    taskwarriorFormat,
    tasks.map((task) => JSON.stringify({ description: 'Task', ...task })).join('\n'),
  );

describe('reading Taskwarrior', () => {
  it.each([
    ['[\n{"description":"A","uuid":"a"},\n\n{"description":"B"}\n]', [2, 4]],
    ['{"description":"A","uuid":"a"}\r\n{"description":"B"}\r\n', [1, 2]],
    ['{"description":"A","uuid":"a"},\r{"description":"B"}', [1, 2]],
    ['[\n]\n', []],
  ])('finds the tasks of %j on their lines', async (text, lines) => {
    expect(looksLikeTaskwarrior(text)).toBe(true);
    expect((await readAll(taskwarriorFormat, text)).todos.map(({ line }) => line)).toEqual(lines);
  });

  it.each([
    [
      { project: 'Home.Garden', priority: 'h', tags: ['a'] },
      { list: 'Home.Garden', priority: 'HIGH', tags: ['a'] },
    ],
    [{ due: '20270130T230000Z' }, { due: { date: '2027-01-31' } }],
    [{ due: '20270701T070000Z' }, { due: { date: '2027-07-01', time: '09:00', timeZone: 'Europe/Berlin' } }],
    [
      { status: 'completed', end: '20270101T000000Z' },
      { completed: true, completedAt: Date.UTC(2027, 0) },
    ],
    [{ annotations: [{ entry: '20270101T230000Z', description: 'Rang' }] }, { notes: '2027-01-02: Rang' }],
    [{ id: 3, urgency: 1.5, uuid: 'u' }, { identity: { uid: 'u' } }],
  ])('reads %j', async (task, expected) => {
    const [todo] = (await read(task)).todos;
    expect(todo).toEqual({ ...todo, ...expected, leftovers: [] });
  });

  it.each([
    ['daily', 'FREQ=DAILY'],
    ['weekdays', 'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
    ['2w', 'FREQ=WEEKLY;INTERVAL=2'],
    ['3 days', 'FREQ=DAILY;INTERVAL=3'],
    ['quarterly', 'FREQ=MONTHLY;INTERVAL=3'],
    ['P1M', 'FREQ=MONTHLY'],
    ['biannual', 'FREQ=YEARLY;INTERVAL=2'],
  ])('reads recur %s', async (recur, rule) => {
    const { todos } = await read({ recur, due: '20270130T230000Z', until: '20280101T120000Z' });
    expect(todos[0]?.recurrence?.rule).toBe(`${rule};UNTIL=20280101`);
  });

  it.each([
    { depends: 'a' },
    { wait: '20270101T000000Z' },
    { estimate: 30 },
    { recur: 'PT1H' },
    { due: 'soon' },
  ])('keeps %j as a leftover', async (task) => {
    const text = Object.entries(task).flat().join(': ');
    expect((await read(task)).todos).toMatchObject([{ leftovers: [{ text }] }]);
  });

  describe('a repeating task', () => {
    const template = {
      uuid: 't',
      status: 'recurring',
      recur: 'monthly',
      due: '20270130T230000Z',
      mask: '+--',
    };
    const instance = (day: string, status: string, more = {}) => ({
      uuid: day,
      parent: 't',
      recur: 'monthly',
      due: `2027${day}T230000Z`,
      status,
      ...more,
    });

    it('becomes one todo, due when its earliest open instance is', async () => {
      const file = await read(
        instance('0330', 'pending'),
        instance('0227', 'pending'),
        instance('0130', 'completed'),
        template,
      );
      expect(file).toMatchObject({ size: 2, warnings: [{ line: 1 }] });
      expect(file.todos).toMatchObject([
        {
          identity: { uid: 't' },
          due: { date: '2027-02-28' },
          recurrence: { rule: 'FREQ=MONTHLY', anchorDay: 31 },
        },
        { identity: { uid: '0130' }, completed: true, leftovers: [] },
      ]);
      expect(file.todos[1]?.recurrence).toBeUndefined();
    });

    it('moves past the instances that are closed', async () => {
      const file = await read(template, instance('0130', 'deleted'));
      expect(file).toMatchObject({ deleted: 1, todos: [{ due: { date: '2027-02-28' } }] });
    });

    it('keeps an instance that was edited', async () => {
      const file = await read(
        template,
        instance('0130', 'pending'),
        instance('0227', 'pending', { tags: ['a'] }),
      );
      expect(file.todos.map(({ recurrence }) => recurrence?.rule)).toEqual(['FREQ=MONTHLY', undefined]);
    });

    it('stops repeating once its template is deleted', async () => {
      const file = await read({ ...template, status: 'deleted' }, instance('0130', 'pending'));
      expect(file.todos.map(({ recurrence }) => recurrence)).toEqual([undefined]);
    });
  });

  it.each([
    '[ ]',
    '[{"title":"A","description":"B","uuid":"c"}]',
    '{"format":"strata","description":"","uuid":""}',
  ])('does not take %j for Taskwarrior', (text) => expect(looksLikeTaskwarrior(text)).toBe(false));
});

describe('writing Taskwarrior', () => {
  it.each([
    ['FREQ=WEEKLY;UNTIL=20280101', { status: 'recurring', recur: 'weekly', until: '20280101T225900Z' }],
    ['FREQ=YEARLY;INTERVAL=2', { status: 'recurring', recur: 'P24M' }],
    [
      'FREQ=DAILY;COUNT=3',
      { status: 'pending', annotations: [{ description: 'Repeats: FREQ=DAILY;COUNT=3' }] },
    ],
  ])('writes %s', (rule, expected) => {
    const recurrence = { rule, from: 'DUE_DATE', anchorDay: 1, completions: 0 } as const;
    const data = exportOf([{ due: toDue({ date: '2027-04-01' }, 'UTC'), recurrence }]);
    expect(JSON.parse(writeAll(taskwarriorFormat, data))).toMatchObject([
      { due: '20270331T220000Z', ...expected },
    ]);
  });

  it('keeps what the format can hold on a round trip', async () => {
    const property = fc.asyncProperty(exportArbitrary, async (data) => {
      const text = writeAll(taskwarriorFormat, data);
      const { todos, size } = await readAll(taskwarriorFormat, text, data);
      expect(looksLikeTaskwarrior(text)).toBe(true);
      expect(size).toBe(data.todos.length);
      expect(todos).toMatchObject(
        data.todos.map((todo, index) => ({
          line: index + 2,
          identity: { uid: todo.id },
          title: todo.title,
          list: data.lists.find(({ id }) => id === todo.listId)?.name,
          completed: todo.completedAt !== null,
          leftovers: [],
        })),
      );
      for (const [index, { due, notes }] of data.todos.entries()) {
        const back = todos[index]!;
        if (notes.trim() !== '') expect(back.notes).toContain(notes);
        if (due?.time)
          expect(instantOf(back.due!.date, back.due!.time ?? '00:00', data.timeZone)).toBe(due.at);
        else expect(back.due).toEqual(due ? { date: due.date } : undefined);
      }
    });
    await fc.assert(property, { seed: 3, numRuns: 100 });
  });
});
