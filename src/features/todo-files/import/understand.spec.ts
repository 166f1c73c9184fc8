import fc from 'fast-check';
import { isStorable } from '../../../platform/text/text.js';
import { checkNewTodo } from '../../todos/model/todo-input.js';
import { FORMAT_NAMES } from '../format.js';
import { understand } from './understand.js';

const SETTING = { now: Date.parse('2027-01-04T09:00:00Z'), timeZone: 'UTC' };

async function read(...lines: string[]) {
  const { drafts, warnings } = (await understand(Buffer.from(lines.join('\n')), SETTING))._unsafeUnwrap();
  const todos = drafts.map(({ content, parent }) => ({ ...content, parent: parent?.content.title }));
  return { todos, lines: warnings.list().map(({ line }) => line) };
}

it('cuts a long title, and keeps all of it in the notes', async () => {
  const title = '🦊'.repeat(1001);
  expect(await read('short', title)).toMatchObject({
    todos: [{}, { title: `${'🦊'.repeat(999)}…`, notes: title }],
    lines: [2],
  });
});

it('moves the tags past the fiftieth to the notes', async () => {
  const { todos, lines } = await read(
    `Todo ${Array.from({ length: 52 }, (_, index) => `@t${index}`).join(' ')}`,
  );
  expect([todos[0]?.tags.length, todos[0]?.notes, lines]).toEqual([50, 'Tags: t50, t51', [1]]);
});

it('keeps a rule that cannot run in the notes', async () => {
  const todo = ['BEGIN:VTODO', 'SUMMARY:Pills', 'DUE;VALUE=DATE:20270101', 'RRULE:FREQ=HOURLY', 'END:VTODO'];
  expect((await read('BEGIN:VCALENDAR', ...todo, 'END:VCALENDAR')).todos).toMatchObject([
    { due: { date: '2027-01-01' }, recurrence: null, notes: expect.stringContaining('FREQ=HOURLY') },
  ]);
});

it('cuts a parent that is missing, circular or too deep, and says so', async () => {
  const broken = await read('id,title,parent', '1,a,2', '2,b,1', '3,c,99');
  expect(broken).toMatchObject({
    todos: [{ parent: 'b' }, { parent: undefined, notes: 'Subtask of: a' }, { notes: 'Subtask of: 99' }],
    lines: [3, 4],
  });
  const deep = await read(
    'id,title,parent',
    ...Array.from({ length: 9 }, (_, index) => `${index + 1},t${index + 1},${index || ''}`),
  );
  expect([deep.todos[7]?.parent, deep.todos[8]?.parent, deep.lines]).toEqual(['t7', undefined, [10]]);
});

it("settles the order of day and month over all of a todo.txt file's due dates", async () => {
  const settled = await read('a due:02/01/2027', 'b due:31/01/2027');
  expect(settled.todos.map(({ due }) => due?.date)).toEqual(['2027-01-02', '2027-01-31']);
  expect(await read('a due:02/01/2027')).toMatchObject({
    todos: [{ due: null, notes: 'due:02/01/2027' }],
    lines: [1],
  });
});

it('says so when a file has no todos', async () => {
  expect(await read('')).toEqual({ todos: [], lines: [null] });
});

it('refuses notes that it could only cut', async () => {
  const refused = await understand(Buffer.from(`title,notes\na,${'n'.repeat(100_001)}`), SETTING);
  expect(refused._unsafeUnwrapErr().message).toContain('line 2');
});

it('gives valid todos or a message for any bytes, in any format', async () => {
  const starts = [
    '',
    'title,due,tags,id,parent\n',
    'TYPE,CONTENT,DATE\ntask,',
    'BEGIN:VCALENDAR\nBEGIN:VTODO\nSUMMARY:',
    '[{"description":"',
    '# A\n- [ ] ',
    '|a|b|\n|-|-|\n',
    '{"kind":"tasks#taskLists","items":[',
    '{"lists":[],"cards":[{"name":"',
    '[{"title":"a","tasks":[{"due_date":"',
  ];
  const bodies = fc.oneof(
    fc.uint8Array(),
    fc.string({ unit: 'binary' }).map((text) => Buffer.from(text)),
  );
  const property = fc.asyncProperty(
    fc.constantFrom(...starts),
    bodies,
    fc.constantFrom(null, ...FORMAT_NAMES),
    async (start, body, format) => {
      const file = await understand(Buffer.concat([Buffer.from(start), body]), { ...SETTING, format });
      if (file.isErr()) return file.error.kind === 'InvalidInput';
      return file.value.drafts.every(
        ({ content }) => checkNewTodo(content).isOk() && isStorable(content.notes),
      );
    },
  );
  await expect(fc.assert(property, { seed: 4, numRuns: 1000 })).resolves.toBeUndefined();
});

it('stops checking rare rules once a file has had too many, and keeps each in the notes', async () => {
  const row = (rule: string) => `Todo,2027-01-04,"${rule}"`;
  const impossible = Array.from({ length: 600 }, (_, index) =>
    row(`FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30;COUNT=${index + 1}`),
  );
  const rare = 'FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO';
  const [late, ordinary] = [`${rare};COUNT=2`, 'FREQ=YEARLY;BYMONTH=1;BYDAY=1MO'];
  const { todos, lines } = await read('title,due,repeat', row(rare), ...impossible, row(late), row(ordinary));
  expect(todos.flatMap(({ recurrence }) => recurrence?.rule ?? [])).toEqual([rare, ordinary]);
  expect([todos.at(-2)?.notes, lines.length]).toEqual([`Repeats: ${late}`, 10]);
});
