import fc from 'fast-check';
import {
  exportArbitrary,
  exportOf,
  idOf,
  readAll,
  writeAll,
} from '../../../../../test/support/todo-files.js';
import { toDue } from '../../../../calendar/due.js';
import { csvFormat, looksLikeCsv } from './csv.format.js';

const read = (...lines: string[]) => readAll(csvFormat, lines.join('\n'));

describe('reading CSV', () => {
  const PLAIN = 'Task,Notes,Due Date\nMilk,"one\ntwo",2027-01-31\nEggs,,\n';

  it.each([
    ['semicolons', PLAIN.replaceAll(',', ';')],
    ['tabs', PLAIN.replaceAll(',', '\t')],
    ['pipes', PLAIN.replaceAll(',', '|')],
    ['a sep= line', `sep=;\n${PLAIN.replaceAll(',', ';')}`],
    ['a Markdown fence', `\`\`\`csv\n${PLAIN}\`\`\``],
    ['CRLF', PLAIN.replaceAll('\n', '\r\n')],
    ['CR', PLAIN.replaceAll('\n', '\r')],
    ['spaces', PLAIN.replaceAll(',', ', ')],
    ['title rows', `Tasks,,\nPrinted on Monday; page 1\n\n${PLAIN}`],
    ['empty rows', PLAIN.replace('Eggs', '\n,,\n \nEggs')],
    ['other names', PLAIN.replace('Task,Notes,Due Date', 'SUBJECT,description,due_on')],
    ['short and long rows', PLAIN.replace('Eggs,,', 'Eggs').replace('-31', '-31,,,')],
    ['another date spelling', PLAIN.replace('2027-01-31', '1/31/2027 0:00')],
  ])('gives the same todos with %s', async (_way, text) => {
    const todosOf = async (file: string) =>
      (await read(file)).todos.map((todo) => ({ ...todo, line: 0, ref: '' }));
    expect(looksLikeCsv(text)).toBe(true);
    expect(await todosOf(text)).toEqual(await todosOf(PLAIN));
    expect(await todosOf(text)).toMatchObject([{ notes: 'one\ntwo', due: { date: '2027-01-31' } }, {}]);
  });

  it.each([
    ['Title', 'Milk, eggs; tea', { title: 'Milk, eggs; tea' }],
    ['Title,Notes', '"Hamlet" essay,5" wide', { title: '"Hamlet" essay', notes: '5" wide' }],
    ['Title,Priority', 'Milk, eggs, tea,high', { title: 'Milk, eggs, tea', priority: 'HIGH' }],
    ['Title,Due', 'Milk,Jan 31, 2027', { title: 'Milk', due: { date: '2027-01-31' } }],
    ['Title\tPriority', 'Milk\t eggs\t２', { title: 'Milk, eggs', priority: 'HIGH' }],
    ['Title,Tags', 'Milk,home; shop', { tags: ['home', 'shop'] }],
    ['Title,Done', 'Milk,TRUE', { completed: true }],
    ['Title,Completed', 'Milk,2027-01-31', { completedAt: Date.parse('2027-01-30T23:00Z') }],
    ['Title,% Complete', 'Milk,100%', { completed: true }],
    ['Title,Due,Time', 'Milk,2027-01-31,5pm', { due: { date: '2027-01-31', time: '17:00' } }],
    ['Title,Due', 'Milk,2027-01-31T20:00-05:00', { due: { date: '2027-02-01', time: '02:00' } }],
    ['Title,Due,Repeat', 'Milk,2027-01-31,Weekly', { recurrence: { rule: 'FREQ=WEEKLY' } }],
    ['Title,ID', `Milk,${idOf(1)}`, { identity: { uid: idOf(1) } }],
    ['Title,ID,Priority,Indent', 'Milk,7,,', { ref: '7', identity: { content: expect.any(String) } }],
    [
      'Folder Name,List Name,Title,Content,Due Date,Priority,Status,Timezone,Is All Day',
      ',Home,Milk,Oat,2027-01-30T15:00:00+0000,5,2,Asia/Tokyo,true',
      { list: 'Home', notes: 'Oat', due: { date: '2027-01-31' }, priority: 'HIGH', completed: true },
    ],
  ])('reads %s: %s', async (header, row, expected) => {
    expect((await read(header, row)).todos).toMatchObject([{ ...expected, leftovers: [] }]);
  });

  it('makes leftovers of what has no field or no meaning', async () => {
    const { todos } = await read(
      'Title,Due,Priority,Status,Owner,Room',
      'Milk,1/2/2027,meh,Blocked,Ada,,more',
    );
    expect(todos[0]?.leftovers?.map(({ text }) => text)).toEqual([
      'Due: 1/2/2027',
      'Priority: meh',
      'Status: Blocked',
      'Owner: Ada',
      'more',
    ]);
  });

  it('warns once of each assumption, with its line', async () => {
    const { warnings } = await read('Title,Due,Priority', '"Two\nlines",,', 'Milk,46418,1', 'Tea,46419,2');
    expect(warnings).toEqual([
      { line: 4, message: expect.stringContaining("spreadsheet's dates") },
      { line: 4, message: expect.stringContaining('1 for URGENT') },
    ]);
  });

  it.each(['2', '2.0', 'Trip', 'Trip (https://example.com/trip)'])(
    'finds a later parent named %j',
    async (cell) => {
      const { todos } = await read('ID,Name,Parent', `1,Pack,${cell}`, '2,Trip,');
      expect(todos.map(({ parentRef }) => parentRef)).toEqual(['2', undefined]);
    },
  );

  it.each([
    ['Milk,Bread\nEggs,Butter', 'columns 1 "Milk", 2 "Bread"'],
    ['Due,Priority\n2027-01-31,high', 'not clear which holds the title'],
    ['Title\nMilk\n"Eggs', 'opens on line 3 is never closed'],
    [`Title,Notes\nMilk${','.repeat(600)}x`, 'Line 2 has more than 500 columns'],
  ])('names what is wrong with file %#', async (text, cause) => {
    expect((await read(text)).failure).toContain(cause);
  });
});

describe('looksLikeCsv', () => {
  it.each(['Title\nMilk', 'My week\n\ntask\nMilk', 'Task,Owner\nMilk,Ada', 'Thing,Due,Tags\nMilk,,'])(
    'accepts %j',
    (text) => expect(looksLikeCsv(text)).toBe(true),
  );

  it.each([
    '',
    'Milk, eggs\nTea, sugar',
    'Todo\nMilk\nEggs',
    'Write the essay\nTitle\nEnding',
    'Task, then lunch\nCall Ada, Bo',
    '(A) Call Ada, Bo +work due:2027-01-31\nx 2027-01-30 Milk, eggs @shop',
  ])('refuses %j', (text) => expect(looksLikeCsv(text)).toBe(false));
});

describe('writing CSV', () => {
  it.each(['=SUM(A1)', "'=SUM(A1)", '+1', '-1', '@home', '007', '1/2'])('keeps %s text', async (title) => {
    const text = writeAll(csvFormat, exportOf([{ title }]));
    expect(text).toContain(`\r\n'${title},`);
    expect((await read(text)).todos).toMatchObject([{ title }]);
  });

  it('gives back every field of every todo', async () => {
    const property = fc.asyncProperty(exportArbitrary, async (data) => {
      const text = writeAll(csvFormat, data);
      const { todos, lists, warnings } = await read(text);
      expect([looksLikeCsv(text), warnings]).toEqual([true, []]);
      const restored = todos.map((todo) => ({
        id: 'uid' in todo.identity ? todo.identity.uid : undefined,
        parentId: todo.parentRef ?? null,
        listId: lists.find(({ ref }) => ref === todo.list)?.name,
        due: todo.due ? toDue(todo.due, 'UTC') : null,
        recurrence: todo.recurrence ?? null,
        completedAt: todo.completedAt ?? null,
        title: todo.title,
        notes: todo.notes,
        tags: todo.tags,
        priority: todo.priority,
        version: todo.version,
        createdAt: todo.createdAt,
        updatedAt: todo.updatedAt,
      }));
      expect(restored).toEqual(
        data.todos.map((todo) => ({
          ...todo,
          listId: data.lists.find(({ id }) => id === todo.listId)?.name,
        })),
      );
      expect(lists).toHaveLength(new Set(data.todos.map(({ listId }) => listId).filter(Boolean)).size);
      expect(todos.flatMap(({ leftovers }) => leftovers)).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });
});
