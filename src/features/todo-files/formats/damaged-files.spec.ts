import fc from 'fast-check';
import { exportArbitrary, hostileText, readAll, writeAll } from '../../../../test/support/todo-files.js';
import { icalendarFormat } from './icalendar/icalendar.format.js';
import { jsonFormat } from './json/json.format.js';
import { taskwarriorFormat } from './taskwarrior/taskwarrior.format.js';
import { todoTxtFormat } from './todo-txt/todo-txt.format.js';

describe.each([
  ['JSON', jsonFormat],
  ['iCalendar', icalendarFormat],
  ['Taskwarrior', taskwarriorFormat],
  ['todo.txt', todoTxtFormat],
])('the %s reader', (_name, format) => {
  const bytes = fc.uint8Array({ maxLength: 200 }).map((array) => Buffer.from(array));
  const damaged = fc
    .tuple(exportArbitrary, fc.nat(), fc.nat(12), fc.oneof(hostileText, fc.stringMatching(/^\d{1,8}$/)))
    .map(([data, place, length, insert]) => {
      const text = writeAll(format, data);
      const start = place % (text.length + 1);
      return text.slice(0, start) + insert + text.slice(start + length);
    });

  it.each([
    [
      'bytes',
      fc.tuple(bytes, fc.constantFrom('utf8', 'latin1', 'utf16le')).map(([data, as]) => data.toString(as)),
    ],
    ['text', hostileText],
    ['damaged exports', damaged],
  ])('ends with its todos or with one failure, given arbitrary %s', async (_kind, texts) => {
    const property = fc.asyncProperty(texts, async (text) => {
      const { readings, todos, size, failure } = await readAll(format, text);
      if (failure === undefined) expect(size).toBe(todos.length);
      else expect(readings.findIndex(({ kind }) => kind === 'failure')).toBe(readings.length - 1);
      const lines = text.split(/\r\n?|\n/).length;
      expect(todos.filter(({ line }) => line < 1 || line > lines)).toEqual([]);
    });
    await fc.assert(property, { seed: 7, numRuns: 150 });
  });

  it('pauses in a long run of empty lines', async () => {
    const { readings } = await readAll(format, '\n'.repeat(200_000));
    expect(readings.filter(({ kind }) => kind === 'pause').length).toBeGreaterThan(10);
  });
});
