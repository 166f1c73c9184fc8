import fc from 'fast-check';
import ICAL from 'ical.js';
import iconv from 'iconv-lite';
import type { Format } from '../../src/features/todo-files/format.js';
import { FORMATS } from '../../src/features/todo-files/formats.js';
import { icalendarFormat } from '../../src/features/todo-files/formats/icalendar/icalendar.format.js';
import { toDue } from '../../src/calendar/due.js';
import { exportOf, hostileText, writeAll } from '../support/todo-files.js';
import { fixture, imported } from './support.js';

const gate = { title: 'Oil the gate', due: '2027-01-15' };
const has = (text: string) => expect.stringContaining(text);

const EXPECTED: Record<string, object[]> = {
  'markdown-headings.md': [
    { title: 'Oil the gate', list: 'Shed', done: false },
    { title: 'Fix the tap', done: true },
  ],
  'markdown-table.md': [gate],
  'obsidian.md': [{ ...gate, rule: 'FREQ=WEEKLY', priority: 'HIGH' }],
  'csv-unknown-header.csv': [gate, { title: 'Fix the tap, upstairs', due: '2027-01-05', notes: 'Who: me' }],
  'csv-no-header.csv': [
    { ...gate, done: true },
    { due: '2027-02-03', done: false },
    { title: 'Fix the tap' },
  ],
  'csv-russian-header.csv': [{ title: 'Смазать калитку', due: '2027-01-15', done: false }, { done: true }],
  'todotxt-punctuation.txt': [
    { title: 'Ask plumber, then order the tiles (see shop).', tags: ['plumber', 'shop'] },
    { title: 'Move the sofa to the attic.', list: 'attic' },
  ],
  'taskwarrior-dst.json': [
    { done: true, due: '2026-10-19' },
    { due: '2026-10-26', rule: 'FREQ=WEEKLY' },
  ],
  'asana-projects.csv': [
    { list: 'House' },
    { list: 'House', parent: 'Kitchen' },
    { list: 'House', notes: has('Budget') },
  ],
  'notion-range-relation.csv': [{ list: 'Summer', due: '2027-10-15', notes: has('October 12') }],
  'todoist-german-months.csv': ['04-07', '03-07', '05-07', '10-07 17:15', '12-07'].map((day) => ({
    due: `2027-${day}`,
  })),
  'todoist-repeat-other-language.csv': [{ rule: 'FREQ=WEEKLY;BYDAY=MO' }, { rule: 'FREQ=DAILY' }],
  'todoist-unquoted-commas.csv': [
    { title: 'Buy paint (red, green, blue)' },
    { title: 'Buy tools (saw, file)' },
  ],
  'toodledo-priority.csv': ['URGENT', 'MEDIUM', 'LOW'].map((priority) => ({ priority })),
  'outlook-day-order.csv': [
    { ...gate, done: false },
    { due: '2027-01-05', completedAt: Date.parse('2027-01-06T00:00+01:00'), notes: '' },
  ],
  'ticktick-noise.csv': [{ notes: '' }, { notes: 'Completed Time: 2026-10-10T15:09:48+0000' }],
  'cp1251.csv': [{ title: 'Смазать калитку' }],
  'google-tasks.json': [{ ...gate, list: 'Home', notes: '' }],
  'trello.json': [{ ...gate, due: '2027-01-15 12:00', list: 'Doing', notes: '' }],
  'trello-csv.csv': [{ ...gate, due: '2027-01-15 12:00', list: 'Doing', notes: '' }],
  'trello-board.json': [
    {
      title: 'Paint',
      tags: ['Outside', 'red'],
      notes: 'Green.\n\nPlan: https://example.org/plan\n\n2026-10-01: First\n\n2026-10-02: Second',
      done: false,
    },
    { title: 'Sweep', done: true, list: 'Old' },
    { title: 'Sand', parent: 'Paint', done: true },
  ],
  'google-takeout.json': [
    { title: 'Bins', due: '2027-01-04', priority: 'HIGH', notes: 'Blue\nMail: https://example.org/mail' },
    { title: 'Rinse', parent: 'Bins', done: true },
  ],
  'vikunja.json': [
    {
      title: 'Rent',
      list: 'Home',
      due: '2027-01-15 09:00',
      rule: 'FREQ=WEEKLY;INTERVAL=2',
      from: 'COMPLETION',
      priority: 'URGENT',
      tags: ['money'],
      reminders: [30],
      notes: 'By transfer & on time.\n\nPaid late once',
      done: false,
    },
    { title: 'Find the number', parent: 'Rent', due: null, notes: '', done: true },
    { title: 'Pills', rule: undefined, notes: has('repeat_after: 3600') },
  ],
};

const SAVED: Record<string, (text: string, name: string) => string | Buffer> = {
  'with Windows line ends and a mark': (text) => `\ufeff${text.replace(/\r?\n/g, '\r\n')}`,
  'as UTF-16': (text) => iconv.encode(text, 'utf-16le', { addBOM: true }),
  'with blank lines around it': (text) => `\n${text}\n\n`,
  'by a program that indents JSON and sorts its keys': (text, name) => {
    const sorted = (_key: string, value: any) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).sort()) : value;
    return name.endsWith('.json') ? JSON.stringify(JSON.parse(text), sorted, 4) : text.trimEnd();
  },
};

describe.each(Object.keys(EXPECTED))('%s', (name) => {
  it('gives its todos', async () => {
    expect(await imported(fixture(name))).toMatchObject({ refusal: undefined, todos: EXPECTED[name] });
  });

  it.each(Object.keys(SAVED))('gives the same ones when saved %s', async (way) => {
    const { todos, sources } = await imported(fixture(name));
    const text = iconv.decode(fixture(name), name === 'cp1251.csv' ? 'cp1251' : 'utf8');
    expect(await imported(SAVED[way]!(text, name))).toMatchObject({ todos, sources });
  });

  it('gives todos or a message when it is damaged', async () => {
    const whole = fixture(name);
    const { format } = await imported(whole);
    const inserts = fc.oneof(
      fc.uint8Array(),
      hostileText.map((text) => Buffer.from(text)),
    );
    const property = fc.asyncProperty(
      fc.nat(whole.length),
      fc.nat(40),
      inserts,
      async (place, length, insert) => {
        const bytes = Buffer.concat([whole.subarray(0, place), insert, whole.subarray(place + length)]);
        const { refusal, todos, warnings, deleted } = await imported(bytes, { format });
        return refusal !== undefined || todos.length + warnings.length + deleted! > 0;
      },
    );
    await fc.assert(property, { seed: 18, numRuns: 60 });
  });
});

it("takes a card for the same one in Trello's JSON and CSV", async () => {
  const [json, csv] = [await imported(fixture('trello.json')), await imported(fixture('trello-csv.csv'))];
  expect([csv.format, csv.sources]).toEqual(['TRELLO', json.sources]);
});

it("warns once of each of TickTick's own columns", async () => {
  const { warnings } = await imported(fixture('ticktick-noise.csv'));
  expect(warnings.filter((message) => message.includes('View Mode'))).toHaveLength(1);
});

it.each([
  ['TASKWARRIOR', '"recur":"weekly"'],
  ['TODO_TXT', ' rec:+1w'],
] as const)('keeps a rule that names its own weekday in %s', async (format, text) => {
  const [todo] = (await imported(fixture('export-weekly-byday.json'))).todos;
  const repeating = (rule: string) =>
    writeAll(
      FORMATS[format] as Format,
      exportOf([
        {
          due: toDue({ date: todo!.due! }, 'UTC'),
          recurrence: { rule, from: 'DUE_DATE', anchorDay: 21, completions: 0 },
        },
      ]),
    );
  expect(repeating(todo!.rule!)).toContain(text);
  expect(repeating('FREQ=WEEKLY;BYDAY=TU')).not.toContain(text);
});

describe("Todoist's other languages", () => {
  const read = async (language: string, dates: string[]) =>
    (
      await imported(
        ['TYPE,CONTENT,DATE,DATE_LANG', ...dates.map((date) => `task,a,"${date}",${language}`)].join('\n'),
      )
    ).todos;

  it.each('ar cs da de es fi fr id it ja ko nb nl pl pt ru sv tr uk vi zh'.split(' '))(
    'reads the short name of each month in %s',
    async (language) => {
      const months = Array.from({ length: 12 }, (_, month) => new Date(Date.UTC(2027, month, 7)));
      const dates = months.map(
        (date) => `7 ${date.toLocaleString(language, { month: 'short', timeZone: 'UTC' })} 2027`,
      );
      expect((await read(language, dates)).map(({ due }) => due)).toEqual(
        months.map((date) => date.toISOString().slice(0, 10)),
      );
    },
  );

  it.each([
    ['de', 'täglich', 'daily'],
    ['de', 'alle 2 Wochen', 'every 2 weeks'],
    ['de', 'jeden! Monat', 'every! month'],
    ['de', 'jeden Montag, Freitag um 9 Uhr', 'every mon, fri at 9'],
    ['de', 'jeden 3. Freitag', 'every 3rd friday'],
    ['de', 'jeden 15.', 'every 15th'],
    ['de', 'jeden Werktag ab 7. März 2027', 'every weekday starting 7 mar 2027'],
    ['de', 'jeden letzten Tag', 'every last day'],
    ['de', 'jeden 2. Tag', 'every 2 days'],
    ['fr', 'tous les lundis et jeudis à 9h30', 'every mon, thu at 9:30'],
    ['fr', 'toutes les 3 semaines', 'every 3 weeks'],
    ['fr', 'tous les ans', 'yearly'],
    ['fr', "chaque jour ouvrable jusqu'au 3 mars 2027", 'every weekday until 3 mar 2027'],
    ['fr', 'tous les 15 du mois', 'every 15th'],
    ['es', 'todos los días a las 18:00', 'daily at 18:00'],
    ['es', 'cada 2 meses', 'every 2 months'],
    ['es', 'cada miércoles desde el 3 mar 2027', 'every wed starting 3 mar 2027'],
    ['es', 'cada año', 'yearly'],
  ])('reads the %s "%s" as "%s"', async (language, phrase, english) => {
    const [meant] = await read('en', [english]);
    expect([meant!.rule, ...(await read(language, [phrase]))]).toEqual([has('FREQ='), meant]);
  });
});

describe('iCalendar', () => {
  const calendar = (...lines: string[]) =>
    ['BEGIN:VCALENDAR', 'BEGIN:VTODO', ...lines, 'END:VTODO', 'END:VCALENDAR'].join('\r\n');

  it('is unfolded as bytes', async () => {
    const folded = Buffer.from(calendar('SUMMARY:Caf\xc3\r\n \xa9'), 'latin1');
    expect(await imported(folded)).toMatchObject({ todos: [{ title: 'Café' }], warnings: [] });
  });

  it('repeats on Fridays if it starts on Mondays and is due on Friday', async () => {
    const { todos } = await imported(
      calendar('DTSTART;VALUE=DATE:20270104', 'DUE;VALUE=DATE:20270108', 'RRULE:FREQ=WEEKLY;BYDAY=MO'),
    );
    expect(todos).toMatchObject([{ due: '2027-01-08', rule: 'FREQ=WEEKLY;BYDAY=FR' }]);
  });

  it.each(
    [null, '00:00', '09:00'].flatMap((time) =>
      [
        'FREQ=WEEKLY',
        'FREQ=MONTHLY',
        'FREQ=WEEKLY;BYDAY=MO,FR',
        ...(time ? [] : ['FREQ=DAILY;UNTIL=20270301']),
      ].map((rule) => [rule, time] as const),
    ),
  )('writes %s at %s with a start before its due time, and reads it back', async (rule, time) => {
    const due = toDue({ date: '2027-01-01', time }, 'Europe/Berlin');
    const text = writeAll(
      icalendarFormat,
      exportOf([
        { due, reminders: [30], recurrence: { rule, from: 'DUE_DATE', anchorDay: 1, completions: 0 } },
      ]),
    );
    const todo = new ICAL.Component(ICAL.parse(text)).getFirstSubcomponent('vtodo')!;
    const [start, end] = ['dtstart', 'due'].map((name) => todo.getFirstPropertyValue(name) as ICAL.Time);
    expect([start!.compare(end!), start!.isDate]).toEqual([-1, end!.isDate]);
    expect(await imported(text)).toMatchObject({
      warnings: [],
      todos: [{ due: `2027-01-01 ${time ?? ''}`.trim(), rule, reminders: [30] }],
    });
  });
});
