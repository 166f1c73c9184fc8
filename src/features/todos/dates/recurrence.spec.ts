import { toDue, type DueInput } from './due.js';
import { nextOccurrence, startRecurrence, type RepeatFrom, type Schedule } from './recurrence.js';
import { parseRule } from './rule.js';

function start(rule: string, given: DueInput, from: RepeatFrom = 'DUE_DATE') {
  const due = toDue(given, 'UTC');
  return parseRule(rule)
    .andThen((parsed) => startRecurrence(parsed, from, due))
    .map((recurrence) => ({ due, recurrence }));
}

/** The dues that completing gives, with null once the series is over. */
function completing(times: number, rule: string, due: DueInput, from?: RepeatFrom, now = 0, zone = 'UTC') {
  let schedule: Schedule | undefined = start(rule, due, from)._unsafeUnwrap();
  return Array.from({ length: times }, () => (schedule &&= nextOccurrence(schedule, now, zone))?.due ?? null);
}

it.each([
  ['rrule:freq=daily;interval=3', '2027-12-30', ['2028-01-02', '2028-01-05']],
  ['FREQ=WEEKLY', '2027-01-06', ['2027-01-13']],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=MO,FR', '2027-01-06', ['2027-01-08', '2027-01-18', '2027-01-22']],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=SU,TU;WKST=SU', '2027-01-05', ['2027-01-17', '2027-01-19']],
  ['FREQ=MONTHLY', '2027-01-31', ['2027-02-28', '2027-03-31', '2027-04-30']],
  ['FREQ=MONTHLY;INTERVAL=3', '2027-11-30', ['2028-02-29', '2028-05-30']],
  ['FREQ=YEARLY', '2028-02-29', ['2029-02-28', '2030-02-28', '2031-02-28', '2032-02-29']],
  ['FREQ=YEARLY;BYMONTH=2,8', '2027-01-31', ['2027-02-28', '2027-08-31']],
  ['FREQ=MONTHLY;BYMONTHDAY=31', '2027-01-31', ['2027-03-31', '2027-05-31']],
  ['FREQ=MONTHLY;BYMONTHDAY=1,-1', '2027-01-31', ['2027-02-01', '2027-02-28']],
  ['FREQ=MONTHLY;BYDAY=-1FR', '2027-01-01', ['2027-01-29', '2027-02-26']],
  ['FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=-1', '2027-01-29', ['2027-02-26', '2027-03-31']],
  ['FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR;BYSETPOS=1', '2027-01-15', ['2027-02-01', '2027-03-01']],
  ['FREQ=YEARLY;BYMONTH=11;BYDAY=4TH', '2027-11-25', ['2028-11-23']],
  ['FREQ=DAILY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO', '2072-02-29', ['2112-02-29']],
  ['FREQ=DAILY;COUNT=3', '2027-01-01', ['2027-01-02', '2027-01-03', null]],
  ['FREQ=DAILY;UNTIL=20270102', '2027-01-01', ['2027-01-02', null]],
  ['FREQ=YEARLY', '9999-06-01', [null]],
])('%s from %s', (rule, date, expected) => {
  expect(completing(expected.length, rule, { date }).map((due) => due?.date ?? null)).toEqual(expected);
});

it('keeps its time when daylight saving begins', () => {
  expect(
    completing(1, 'FREQ=DAILY', { date: '2027-09-25', time: '09:00', timeZone: 'Pacific/Auckland' }),
  ).toEqual([
    {
      date: '2027-09-26',
      time: '09:00',
      timeZone: 'Pacific/Auckland',
      at: Date.parse('2027-09-26T09:00+13:00'),
    },
  ]);
});

it('keeps a day whose time daylight saving skips', () => {
  expect(
    completing(2, 'FREQ=DAILY', { date: '2027-03-13', time: '02:30', timeZone: 'America/New_York' }),
  ).toMatchObject([
    { date: '2027-03-14', time: '02:30', at: Date.parse('2027-03-14T03:30-04:00') },
    { date: '2027-03-15', time: '02:30', at: Date.parse('2027-03-15T02:30-04:00') },
  ]);
});

it('holds an UNTIL in UTC against the instant', () => {
  const due = { date: '2027-01-01', time: '11:00', timeZone: 'America/Chicago' };
  expect(completing(1, 'FREQ=DAILY;UNTIL=20270102T170000Z', due)).toMatchObject([{ date: '2027-01-02' }]);
  expect(completing(1, 'FREQ=DAILY;UNTIL=20270102T165900Z', due)).toEqual([null]);
});

it("counts from the day of completion, as the user's calendar has it", () => {
  const now = Date.parse('2027-01-10T20:00Z');
  const next = (zone: string) =>
    completing(1, 'FREQ=DAILY;INTERVAL=3', { date: '2027-01-01' }, 'COMPLETION', now, zone)[0]?.date;
  expect([next('UTC'), next('Asia/Tokyo')]).toEqual(['2027-01-13', '2027-01-14']);
});

it.each([
  ['FREQ=HOURLY', 'FREQ must be'],
  ['FREQ=DAILY;BYHOUR=9', 'BYHOUR is not supported'],
  ['FREQ=DAILY;INTERVAL=0', 'INTERVAL must be'],
  ['FREQ=DAILY;COUNT=2;UNTIL=20280101', 'not both'],
  ['FREQ=DAILY;UNTIL=20270230', 'UNTIL must be'],
  ['FREQ=DAILY;UNTIL=20260101', 'before the due date'],
  ['FREQ=DAILY\nSUMMARY:x', 'Must be an RRULE'],
  ['INTERVAL=2', 'needs a FREQ'],
  ['every day', 'Must be an RRULE'],
  ['FREQ=WEEKLY;BYDAY=2MO', 'numbered weekday'],
  ['FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=30', 'No date fits'],
  ['FREQ=DAILY;INTERVAL=7;BYDAY=TU', 'No date fits'],
  ['FREQ=MONTHLY;BYDAY=MO;BYSETPOS=6', 'No date fits'],
])('refuses %j', (rule, words) => {
  expect(start(rule, { date: '2027-01-04' })._unsafeUnwrapErr()).toContain(words);
});
