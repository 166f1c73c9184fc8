import fc from 'fast-check';
import { exportArbitrary, readAll, writeAll } from '../../../../../test/support/todo-files.js';
import { imported } from '../../../../../test/todo-files/support.js';
import { replaceLineBreaks } from '../../../../platform/text/text-lines.js';
import { markdownFormat } from './markdown.format.js';

it('reads headings, nesting, notes and marks, and skips what is no todo', async () => {
  const note = [
    '---',
    'tags: [home]',
    '---',
    'Garden',
    '======',
    'Before spring.',
    '- [/] Paint #outside 🔽 ⏳ 2027-01-01 🔁 every month on the 15th when done',
    '    due soon',
    '    - green',
    '\t1. [X] Sand ✅ 2026-12-01',
    '- [-] Dropped',
    '```',
    '- [ ] An example',
    '```',
    '## Shed ##',
    '> * [ ] Tidy [due:: 2027-02-01] [priority:: high]',
    '',
    '| Task | Done |',
    '|:-|-:|',
    '| a \\| b | yes |',
  ].join('\n');
  const dated = note.replace('🔽', '🔽 📅 2027-01-15');
  expect(await imported(dated)).toMatchObject({
    format: 'MARKDOWN',
    deleted: 1,
    todos: [
      {
        title: 'Paint',
        list: 'Garden',
        tags: ['outside'],
        priority: 'LOW',
        rule: 'FREQ=MONTHLY;BYMONTHDAY=15',
        from: 'COMPLETION',
        notes: 'due soon\n- green\n\n⏳ 2027-01-01\nStatus: [/]',
        done: false,
      },
      { title: 'Sand', parent: 'Paint', completedAt: Date.parse('2026-12-01T00:00+01:00') },
      { title: 'Tidy', list: 'Shed', due: '2027-02-01', priority: 'HIGH' },
      { title: 'a | b', list: 'Shed', done: true },
    ],
    warnings: expect.arrayContaining([expect.stringContaining('"Before spring."')]),
  });
});

it.each([
  ['# Shop\nMilk\nEggs', 2],
  ['# Shop\n- Milk\n- Eggs', 2],
  ['# Diary\n\nIt rained all day.', 0],
])('finds the todos of %j, which has no boxes', async (text, count) => {
  expect((await imported(text)).todos).toHaveLength(count);
});

it('takes a checklist for the same todos as todo.txt does', async () => {
  const list = '- [ ] Milk  @shop +Home due:2027-01-15\n  - [x] Find the bottle';
  const { format, ...asLines } = await imported(list, { format: 'TODO_TXT' });
  expect([format, await imported(list)]).toEqual(['TODO_TXT', { ...asLines, format: 'MARKDOWN' }]);
});

it('gives back what it writes, but for spacing', async () => {
  const plain = (text: string) => replaceLineBreaks(text, ' ').replace(/\s+/g, ' ').trim();
  const property = fc.asyncProperty(exportArbitrary, async (data) => {
    const { todos, warnings } = await readAll(markdownFormat, writeAll(markdownFormat, data), data);
    const sorted = (rows: unknown[]) => rows.map((row) => JSON.stringify(row)).sort();
    const titleOf = (title: string | undefined) => title && (plain(title) || '\ufffd');
    expect(warnings).toEqual([]);
    expect(
      sorted(
        todos.map((todo) => [
          titleOf(todo.title),
          plain(todo.notes!),
          todo.priority ?? 'NONE',
          todo.completed,
          todo.tags!.length,
          todo.recurrence?.rule,
          todo.due?.time ? 'timed' : todo.due?.date,
          titleOf(todos.find(({ ref }) => ref === todo.parentRef)?.title),
        ]),
      ),
    ).toEqual(
      sorted(
        data.todos.map((todo) => [
          titleOf(todo.title),
          plain(todo.notes),
          todo.priority,
          todo.completedAt !== null,
          todo.tags.length,
          todo.recurrence?.rule,
          todo.due?.time ? 'timed' : todo.due?.date,
          titleOf(data.todos.find(({ id }) => id === todo.parentId)?.title),
        ]),
      ),
    );
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
});
