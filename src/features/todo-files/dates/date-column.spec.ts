import { DateColumn } from './date-column.js';

/** A Wednesday. */
const TODAY = '2027-03-10';

async function readColumn(cells: string[], language = 'en', heading = 'Due') {
  const column = new DateColumn(heading, TODAY);
  for (const cell of cells) column.observe(cell);
  const results = await Promise.all(cells.map((cell) => column.read(cell, language)));
  return results.map((result) =>
    result.match(
      ({ date, clock, recurrence }) => [date, clock?.time, recurrence?.rule].filter(Boolean).join(' '),
      (reason) => reason,
    ),
  );
}

describe('a column of dates', () => {
  it.each([
    ...[
      '2027-01-31',
      '2027-1-31',
      '2027/01/31',
      '20270131',
      '31/01/2027',
      '1/31/27',
      '31.1.2027',
      '31-01-2027',
    ],
    ...[
      '31. 1. 2027',
      '31 Jan 2027',
      '31-Jan-27',
      '31JAN2027',
      'January 31st, 2027',
      'Jan. 31, 2027',
      '46418',
    ],
    ...['Sunday, January 31, 2027', 'the 31st of January 2027', '2027年1月31日', ' ２０２７-01-31 '],
  ])('reads %j', async (cell) => {
    expect(await readColumn([cell])).toEqual(['2027-01-31']);
  });

  it.each([
    ['2027-01-31T17:00:59.123', '2027-01-31 17:00'],
    ['20270131T170000', '2027-01-31 17:00'],
    ['1/31/2027 12:30:00 AM', '2027-01-31 00:30'],
    ['31 Jan 2027, 5 p.m.', '2027-01-31 17:00'],
    ['46418.75', '2027-01-31 18:00'],
    ['January 31st', '2028-01-31'],
    ['10 Mar 9am', '2027-03-10 09:00'],
    ['29 Feb', '2028-02-29'],
    ['5pm', '2027-03-10 17:00'],
    ['in 5 days', '2027-03-15'],
    ['in 11 months', '2028-02-10'],
    ['tomorrow at 9', '2027-03-11 09:00'],
    ['fri at noon', '2027-03-12 12:00'],
    ['next friday', '2027-03-19'],
    ['end of month', '2027-03-31'],
    ['in two weeks', '2027-03-24'],
    ['every 2 weeks', '2027-03-10 FREQ=WEEKLY;INTERVAL=2'],
    ['ev sun', '2027-03-14 FREQ=WEEKLY;BYDAY=SU'],
    ['every! 3 days', '2027-03-10 FREQ=DAILY;INTERVAL=3'],
    ['every weekday', '2027-03-10 FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR'],
    ['every last day', '2027-03-31 FREQ=MONTHLY;BYMONTHDAY=-1'],
    ['every 3rd friday', '2027-03-19 FREQ=MONTHLY;BYDAY=3FR'],
    ['every mon, fri at 9am', '2027-03-12 09:00 FREQ=WEEKLY;BYDAY=MO,FR'],
    ['every other tue', '2027-03-16 FREQ=WEEKLY;INTERVAL=2;BYDAY=TU'],
    ['every month on the 1st', '2027-04-01 FREQ=MONTHLY;BYMONTHDAY=1'],
    ['every 14 jan', '2028-01-14 FREQ=YEARLY;BYMONTH=1;BYMONTHDAY=14'],
    ['daily starting 1 Apr until 2027-05-01', '2027-04-01 FREQ=DAILY;UNTIL=20270501'],
    ['every day for 1 week', '2027-03-10 FREQ=DAILY;UNTIL=20270316'],
  ])('reads %j as %s', async (cell, expected) => {
    expect(await readColumn([cell])).toEqual([expected]);
  });

  it.each([
    ['de', 'morgen', '2027-03-11'],
    ['de', 'morgen um 9 Uhr', '2027-03-11 09:00'],
    ['de', '4. Mai', '2027-05-04'],
    ['de', '1.2.2028', '2028-02-01'],
    ['fr', 'dans 5 jours', '2027-03-15'],
    ['fr', 'demain', '2027-03-11'],
    ['es', '4 de enero de 2028', '2028-01-04'],
    ['nl', 'vrijdag', '2027-03-12'],
    ['ru', 'завтра', '2027-03-11'],
    ['ja', '明日', '2027-03-11'],
    ['zh', '明天', '2027-03-11'],
    ['tr', '2027-05-04', '2027-05-04'],
  ])('reads, in the language %s, %j', async (language, cell, expected) => {
    expect(await readColumn([cell], language)).toEqual([expected]);
  });

  it.each([
    ...['31/31/2027', '2027-02-30', '30 Feb 2027', '2027-01-31 25:00', 'March', 'Jan 2027', '7', 'soon'],
    ...['tomorrow or so', 'tomorrow evening', 'in 2 hours', '4 Jan - 6 Jan', '31 Jan 2027 5pm EST'],
    ...['every 3 hours', 'every mon except holidays', 'every day until whenever', 'every 30 feb'],
  ])('makes no guess at %j', async (cell) => {
    expect(await readColumn([cell])).toEqual([`Could not read "${cell}" in the column Due as a date`]);
  });

  it('does not take a foreign rule for a single day', async () => {
    expect(await readColumn(['ogni lunedì'], 'it')).toEqual([expect.stringContaining('Could not read')]);
  });

  it('takes the order of day and month from any cell, or from the heading', async () => {
    expect(await readColumn(['1/2/2027', '13/2/2027'])).toEqual(['2027-02-01', '2027-02-13']);
    expect(await readColumn(['1/2/2027', '2/13/2027'])).toEqual(['2027-01-02', '2027-02-13']);
    expect(await readColumn(['1/2/2027'], 'en', 'Due (DD/MM/YYYY)')).toEqual(['2027-02-01']);
  });

  it.each([[[]], [['2027-02-13']], [['13/2/2027', '2/13/2027']], [['31/2/2027']]])(
    'names the cell and the fix where %j leaves the order open',
    async (others: string[]) => {
      const [first] = await readColumn(['1/2/2027', ...others]);
      expect(first).toMatch(/"1\/2\/2027" in the column Due has the day or the month first.*YYYY-MM-DD$/);
    },
  );
});
