import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { exportArbitrary, readAll, writeAll } from '../../../../../test/support/todo-files.js';
import { scanJson } from './json-scanner.js';
import { jsonFormat, looksLikeJson } from './json.format.js';

const read = (text: string) => readAll(jsonFormat, text);
const fileOf = (todos: string) => `{"format":"strata","version":1,"todos":[${todos}]}`;

describe('the JSON format', () => {
  // Users keep their exports. This file and this result must never change.
  it('reads a version 1 file whole', async () => {
    const file = await read(
      readFileSync('src/features/todo-files/formats/json/fixtures/version-1.json', 'utf8'),
    );
    const id = (end: string) => `01950000-0000-7000-8000-00000000000${end}`;
    expect(file).toMatchObject({ size: 2, warnings: [], failure: undefined });
    expect(file.lists).toEqual([
      { ref: id('a'), name: 'Home' },
      { ref: id('b'), name: 'Home' },
    ]);
    expect(file.todos).toEqual([
      {
        line: 9,
        identity: { uid: id('2') },
        title: 'Check the balance',
        list: id('b'),
        parentRef: id('1'),
        due: { date: '2027-02-27' },
        completed: true,
        completedAt: Date.UTC(2027, 1, 26, 18, 0, 0, 250),
        createdAt: Date.UTC(2027, 0, 2, 8),
        updatedAt: Date.UTC(2027, 1, 26, 18, 0, 0, 250),
        version: 2,
        leftovers: [],
      },
      {
        line: 20,
        identity: { uid: id('1') },
        title: 'Pay the rent',
        notes: 'By transfer.\nReference 12.',
        priority: 'URGENT',
        tags: ['money', 'Flat 🏠'],
        list: id('b'),
        due: { date: '2027-02-28', time: '09:00', timeZone: 'Pacific/Auckland' },
        recurrence: { rule: 'FREQ=MONTHLY;COUNT=12', from: 'DUE_DATE', anchorDay: 31, completions: 1 },
        completed: false,
        createdAt: Date.UTC(2027, 0, 1, 8),
        updatedAt: Date.UTC(2027, 0, 31, 8),
        version: 3,
        leftovers: [],
      },
    ]);
  });

  it('loses nothing on a round trip', async () => {
    const property = fc.asyncProperty(exportArbitrary, async (data) => {
      const text = writeAll(jsonFormat, data);
      const { todos, lists } = await read(text);
      expect(looksLikeJson(text)).toBe(true);
      expect(lists).toEqual(data.lists.map(({ id, name }) => ({ ref: id, name })));
      expect(todos).toHaveLength(data.todos.length);
      for (const [index, { id, listId, parentId, due, ...todo }] of data.todos.entries()) {
        const empty = { notes: '', priority: 'NONE', tags: [], recurrence: null, completedAt: null };
        expect({ ...empty, ...JSON.parse(JSON.stringify(todos[index])) }).toEqual({
          ...todo,
          line: expect.any(Number),
          identity: { uid: id },
          list: listId ?? undefined,
          parentRef: parentId ?? undefined,
          due: due
            ? { date: due.date, time: due.time ?? undefined, timeZone: due.timeZone ?? undefined }
            : undefined,
          completed: todo.completedAt !== null,
          leftovers: [],
        });
        expect(text.split('\n')[todos[index]!.line - 1]).toContain(`{"id":"${id}"`);
      }
    });
    await fc.assert(property, { seed: 1, numRuns: 100 });
  });

  it.each([
    ['"colour":"red"', 'colour: red'],
    ['"priority":"HUGE"', 'priority: HUGE'],
    ['"listId":"gone"', 'listId: gone'],
    ['"due":{"date":"2027-02-30"}', 'due: {"date":"2027-02-30"}'],
    ['"due":{"date":"2027-02-03","alarm":5}', 'due.alarm: 5'],
    ['"createdAt":"2027-02-03T10:00:00"', 'createdAt: 2027-02-03T10:00:00'],
    ['"__proto__":[1]', '__proto__: [1]'],
  ])('keeps %s as a leftover', async (field, text) => {
    const { todos } = await read(fileOf(`{"title":"A",${field}}`));
    expect(todos).toMatchObject([{ title: 'A', leftovers: [{ text }] }]);
  });

  it('warns of unknown fields outside the todos, in any order of members', async () => {
    const file = await read(
      '{"todos":[{"title":"A","listId":"l"}],\n"owner":1,\n"lists":[{"id":"l","name":"L","icon":2}],"version":1,"format":"strata"}',
    );
    expect(file).toMatchObject({ todos: [{ list: 'l' }], warnings: [{ line: 2 }, { line: 3 }] });
  });

  it.each([
    ['{"format":"strata","version":4,"todos":{}}', /version 4, from a newer Strata/],
    ['{"format":"strata","todos":[]}', /needs "version"/],
    ['{"format":"strata","version":1,"todos":{}}', /must be an array/],
    ['{"todos":[],"todos":[]}', /given again/],
    ['[{"title":"A"}]', /not a Strata export/],
    ['', /not a Strata export/],
    [fileOf('\r\n{},\r{"title" "A"}'), /syntax error on line 3/],
    [fileOf('\n{},\n'), /syntax error on line 3/],
    [fileOf('\n7'), /todo on line 2 is not a JSON object/],
    [`${fileOf('')}\n{}`, /second JSON value starts on line 2/],
    ['{\n"todos": [', /ends too early, on line 2/],
    ['['.repeat(101), /nested more than 100 deep/],
  ])('refuses %j with its cause', async (text, message) => {
    expect(await read(text)).toMatchObject({ failure: expect.stringMatching(message), todos: [] });
  });

  it('accepts the same syntax as JSON.parse', () => {
    const piece = fc.constantFrom(
      ...'{}[],:"\\\n0-.e'.split(''),
      '"a"',
      '"a":',
      'true',
      '12',
      '\\u00e9',
      '[]',
    );
    const property = fc.property(fc.oneof(fc.json(), fc.string({ unit: piece, maxLength: 6 })), (inner) => {
      const text = `{"a":${inner}}`;
      const found = [...scanJson({ text, line: 1 }, 0)].map(({ kind }) => kind);
      const parse = expect(() => JSON.parse(text));
      if (found.join() === 'value') parse.not.toThrow();
      else parse.toThrow();
    });
    fc.assert(property, { seed: 2, numRuns: 2000 });
  });

  it.each([
    '{',
    ' {"a": 1}',
    "{'a': 1}",
    '{title: "A"}',
    '["milk"]',
    '[1, 2]',
    '[\n{"title":"A"',
    '[[[[',
    '```json\n{"a":1}',
    '// Saved\n[{',
  ])('takes %j for JSON', (text) => expect(looksLikeJson(text)).toBe(true));

  it.each([
    '[ ] milk',
    '[x] eggs',
    '# Shop\n[ ] milk',
    '[] tea',
    '[ ]\n[x] eggs',
    '[1] Call',
    '[[Page]] read',
    '{work} report',
    '',
    '[]',
  ])('does not take %j for JSON', (text) => expect(looksLikeJson(text)).toBe(false));
});
