import fc from 'fast-check';
import { exportArbitrary, hostileText, readAll, writeAll } from '../../../../../test/support/todo-files.js';
import { todoistFormat } from '../todoist/todoist.format.js';
import { csvFormat } from './csv.format.js';

describe.each([
  ['CSV', csvFormat, 'Title,Due,Time,Repeat,Created\nMilk,'],
  ['Todoist', todoistFormat, 'TYPE,CONTENT,DATE,DATE_LANG,TIMEZONE\ntask,Milk,'],
])('the %s reader', (_name, format, start) => {
  const bytes = fc.uint8Array({ maxLength: 200 }).map((array) => Buffer.from(array).toString('latin1'));
  const words =
    'every,in,99999,years,last,31st,feb,at,5pm,until,for,9999-12-31,0001-01-01,23:59-19:00,1/2,fri';
  const phrases = fc
    .array(fc.constantFrom(...words.split(',')), { maxLength: 5 })
    .map((all) => all.join(' '));
  const damaged = fc
    .tuple(exportArbitrary, fc.nat(), fc.nat(12), hostileText)
    .map(([data, place, cut, insert]) => {
      const text = writeAll(format, data);
      return text.slice(0, place % text.length) + insert + text.slice((place % text.length) + cut);
    });

  it.each([
    ['bytes', bytes],
    ['cells', fc.oneof(bytes, hostileText, phrases).map((text) => start + text)],
    ['damaged exports', damaged],
  ])('ends with its todos or with one failure, given arbitrary %s', async (_kind, texts) => {
    const property = fc.asyncProperty(texts, async (text) => {
      const { readings, todos, size, failure } = await readAll(format, text);
      if (failure === undefined) expect(size).toBe(todos.length);
      else expect(readings.findIndex(({ kind }) => kind === 'failure')).toBe(readings.length - 1);
    });
    await fc.assert(property, { seed: 7, numRuns: 200 });
  });

  it.each([',', '\n'])('pauses in a long run of %j', async (character) => {
    const { readings, todos } = await readAll(format, start + character.repeat(100_000));
    expect(todos).toHaveLength(1);
    expect(readings.filter(({ kind }) => kind === 'pause').length).toBeGreaterThan(20);
  });
});
