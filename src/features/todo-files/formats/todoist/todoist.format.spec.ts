import { parse } from 'csv-parse/sync';
import fc from 'fast-check';
import {
  exportArbitrary,
  exportOf,
  idOf,
  readAll,
  SETTING,
  writeAll,
} from '../../../../../test/support/todo-files.js';
import { toDue } from '../../../../calendar/due.js';
import { looksLikeTodoist, todoistFormat } from './todoist.format.js';

const HEADER = 'TYPE,CONTENT,PRIORITY,INDENT,DATE,DATE_LANG,TIMEZONE,DESCRIPTION';
const read = (...rows: string[]) => readAll(todoistFormat, [HEADER, ...rows].join('\n'));

describe('reading a Todoist file', () => {
  it('takes priority 1 for the highest', async () => {
    const { todos } = await read('task,A,1', 'task,B,2', 'task,C,3', 'task,D,4', 'task,E,');
    expect(todos.map(({ priority }) => priority)).toEqual(['URGENT', 'HIGH', 'MEDIUM', 'NONE', undefined]);
  });

  it('makes tags of labels, and not of addresses', async () => {
    const { todos } = await read('task,@work Mail ada@example.com @soon @ home', 'task,@alone');
    expect(todos).toMatchObject([
      { title: 'Mail ada@example.com @ home', tags: ['work', 'soon'] },
      { title: '@alone', tags: ['alone'] },
    ]);
  });

  it('nests by INDENT within a section', async () => {
    const { todos, lists } = await read(
      'task,A,4,1',
      'task,B,4,3',
      'task,C,4,2',
      'section,Shed',
      'task,D,4,2',
    );
    expect(todos.map(({ parentRef }) => parentRef)).toEqual([
      undefined,
      todos[0]?.ref,
      todos[0]?.ref,
      undefined,
    ]);
    expect([todos[3]?.list, lists]).toEqual(['Shed', [{ ref: 'Shed', name: 'Shed' }]]);
  });

  it('puts the description, comments and attachments into the notes', async () => {
    const file = '[[file {""file_name"":""map.png"",""file_url"":""https://example.com/map""}]]';
    const { todos } = await read('task,Trip,4,1,,,,By train', 'note,"one\r\ntwo"', `note,"See ${file}"`);
    expect(todos[0]?.notes).toBe('By train\n\none\ntwo\n\nSee\nmap.png: https://example.com/map');
  });

  it("reads a date in its row's language and zone", async () => {
    const { todos } = await read('task,A,4,1,morgen 9:30,de,Asia/Tokyo', 'task,B,4,1,every! 3 days,en');
    expect(todos).toMatchObject([
      { due: { date: '2027-03-11', time: '09:30', timeZone: 'Asia/Tokyo' } },
      { due: { date: '2027-03-10' }, recurrence: { rule: 'FREQ=DAILY;INTERVAL=3', from: 'COMPLETION' } },
    ]);
  });

  it('knows a task again on another day', async () => {
    const text = `${HEADER}\ntask,A,4,1,in 5 days\ntask,B,4,1,ev sun\ntask,C,4,1,4 Jan`;
    const identitiesAt = async (now: number) =>
      (await readAll(todoistFormat, text, { ...SETTING, now })).todos.map(({ identity }) => identity);
    expect(await identitiesAt(Date.UTC(2030, 5))).toEqual(await identitiesAt(SETTING.now));
  });

  it('mends a title whose commas have no quotes', async () => {
    const { todos, warnings } = await read('task,Wash cups, plates, and pans,2,1,,,,,');
    expect(todos).toMatchObject([{ title: 'Wash cups, plates, and pans', priority: 'HIGH', leftovers: [] }]);
    expect(warnings).toEqual([{ line: 2, message: expect.stringContaining('no quotes') }]);
  });

  it('keeps a task whose type is misspelled', async () => {
    const { todos } = await read('Task.,A,1,1', 'tsak,B,1,1');
    expect(todos).toMatchObject([{ leftovers: [] }, { title: 'B', leftovers: [{ text: 'TYPE: tsak' }] }]);
  });

  it('drops nothing without a word', async () => {
    const { todos, warnings } = await readAll(
      todoistFormat,
      [
        'TYPE,CONTENT,DATE,RESPONSIBLE,DURATION,DURATION_UNIT,DEADLINE,DEADLINE_LANG',
        'meta,view_style=board',
        'note,About the project',
        'task,A,every 3 hours,Ada (1),30,minute,2027-05-01,en',
        'task,B,,,,None,,en',
      ].join('\n'),
    );
    expect(warnings.map(({ line }) => line)).toEqual([2, 3]);
    expect(todos.map(({ leftovers }) => leftovers?.map(({ text }) => text))).toEqual([
      ['DATE: every 3 hours', 'DURATION: 30 minute', 'RESPONSIBLE: Ada (1)', 'DEADLINE: 2027-05-01'],
      [],
    ]);
  });

  it.each([
    [`My project\n\n${HEADER.toLowerCase().replaceAll(',', ';')}`, true],
    ['Type,Content\ntask,Milk', true],
    ['Title,Type,Content\nLogin,bug,It fails', false],
    ['Milk\nEggs', false],
  ])('tells whether %j is one', (text, expected) => expect(looksLikeTodoist(text)).toBe(expected));
});

describe('writing a Todoist file', () => {
  const repeating = (rule: string) =>
    exportOf([
      {
        due: toDue({ date: '2027-04-30', time: '09:00' }, 'UTC'),
        recurrence: { rule, from: 'DUE_DATE', anchorDay: 30, completions: 0 },
      },
    ]);

  it.each([
    'FREQ=DAILY;INTERVAL=3;UNTIL=20280101',
    'FREQ=WEEKLY;BYDAY=MO,FR',
    'FREQ=WEEKLY;INTERVAL=2;BYDAY=FR',
    'FREQ=MONTHLY;BYDAY=-1FR',
    'FREQ=MONTHLY;BYMONTHDAY=2,-1',
    'FREQ=YEARLY;BYMONTH=4;BYMONTHDAY=30',
  ])('has words for %s', async (rule) => {
    const { todos } = await readAll(todoistFormat, writeAll(todoistFormat, repeating(rule)));
    expect(todos).toMatchObject([{ due: { date: '2027-04-30', time: '09:00' }, recurrence: { rule } }]);
  });

  it('puts a rule that it has no words for into the description', () => {
    expect(writeAll(todoistFormat, repeating('FREQ=DAILY;COUNT=2'))).toContain('Repeats: FREQ=DAILY;COUNT=2');
  });

  it('puts a subtask below its parent', async () => {
    const text = writeAll(
      todoistFormat,
      exportOf([{ title: '=Child', parentId: idOf(1) }, { title: 'Parent' }]),
    );
    expect(text).toContain("task,'=Child");
    const { todos } = await readAll(todoistFormat, text);
    expect(todos).toMatchObject([{ title: 'Parent' }, { title: '=Child', parentRef: todos[0]?.ref }]);
  });

  it('writes rows that Todoist takes, and gives back every due date', async () => {
    const property = fc.asyncProperty(exportArbitrary, async (data) => {
      const text = writeAll(todoistFormat, data);
      const tasks = parse<Record<string, string>>(text, { columns: true }).filter(
        ({ TYPE }) => TYPE !== 'section',
      );
      for (const { TYPE, PRIORITY, INDENT, CONTENT } of tasks) {
        expect([TYPE, PRIORITY, INDENT, CONTENT].join()).toMatch(/^task,[1-4],[1-4],[^=+@-].*$/);
      }
      const { todos } = await readAll(todoistFormat, text);
      const dues = todos.map(({ due }) => JSON.stringify(due ? toDue(due, 'UTC') : null));
      expect(dues.sort()).toEqual(data.todos.map(({ due }) => JSON.stringify(due)).sort());
      expect(todos.flatMap(({ leftovers }) => leftovers)).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });
});
