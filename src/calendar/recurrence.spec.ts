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

const SUNDAY = Date.parse('2026-12-20T12:00Z');

it.each([
  ['FREQ=MONTHLY;BYMONTHDAY=-1', '2026-12-31', '2027-01-31'],
  ['FREQ=MONTHLY;BYMONTHDAY=-1', '2027-02-28', '2027-03-31'],
  ['FREQ=WEEKLY;BYDAY=MO,TH', '2026-12-21', '2026-12-24'],
  ['FREQ=YEARLY;BYMONTH=3', '2027-03-15', '2028-03-20'],
  ['FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=28', '2026-10-28', '2027-03-28'],
  ['FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=15', '2026-10-15', '2027-03-15'],
  ['FREQ=MONTHLY;INTERVAL=3;BYDAY=-1MO', '2026-10-26', '2027-03-29'],
  ['FREQ=MONTHLY;INTERVAL=3;BYMONTHDAY=15,28', '2026-12-15', '2026-12-28'],
  ['FREQ=WEEKLY;INTERVAL=2;BYDAY=FR;WKST=SU', '2026-12-18', '2027-01-08'],
  ['FREQ=WEEKLY;BYDAY=MO,TU;WKST=SU', '2026-12-15', '2026-12-21'],
  ['FREQ=DAILY;INTERVAL=7;BYDAY=MO', '2026-12-14', '2026-12-21'],
  ['FREQ=DAILY;INTERVAL=3', '2026-12-31', '2026-12-23'],
])('%s from completion, due %s and completed on 2026-12-20, goes to %s', (rule, date, expected) => {
  expect(completing(1, rule, { date }, 'COMPLETION', SUNDAY)[0]?.date).toBe(expected);
});

describe('catching up on 2026-12-20', () => {
  function caughtUp(rule: string, due: DueInput, from?: RepeatFrom, zone = 'UTC') {
    const next = nextOccurrence(start(rule, due, from)._unsafeUnwrap(), SUNDAY, zone, true);
    return next && [next.due.date, next.recurrence.completions];
  }

  it.each([
    ['FREQ=DAILY', '2026-12-17', ['2026-12-21', 4]],
    ['FREQ=DAILY', '2026-12-20', ['2026-12-21', 1]],
    ['FREQ=DAILY', '2026-12-25', ['2026-12-26', 1]],
    ['FREQ=WEEKLY;INTERVAL=2', '2026-11-04', ['2026-12-30', 4]],
    ['FREQ=MONTHLY', '2026-01-31', ['2026-12-31', 11]],
    ['FREQ=MONTHLY;INTERVAL=5;BYDAY=1MO', '2026-01-05', ['2027-04-05', 3]],
    ['FREQ=DAILY;COUNT=5', '2026-12-17', ['2026-12-21', 4]],
    ['FREQ=DAILY;COUNT=4', '2026-12-17', undefined],
    ['FREQ=DAILY;UNTIL=20261220', '2026-12-17', undefined],
    ['FREQ=DAILY;COUNT=1000000', '0001-01-01', ['2026-12-21', 739_970]],
    ['FREQ=YEARLY', '0004-02-29', ['2027-02-28', 2023]],
  ])('takes %s from %s to %j', (rule, date, expected) => {
    expect(caughtUp(rule, { date })).toEqual(expected);
  });

  it("takes today from the due date's zone, or else from the user's", () => {
    const [date, zone] = ['2026-12-19', 'Pacific/Auckland'];
    expect(caughtUp('FREQ=DAILY', { date }, 'DUE_DATE', zone)).toEqual(['2026-12-22', 3]);
    expect(caughtUp('FREQ=DAILY', { date, time: '09:00' }, 'DUE_DATE', zone)).toEqual(['2026-12-21', 2]);
  });

  it('skips nothing in a series that counts from completion', () => {
    expect(caughtUp('FREQ=WEEKLY', { date: '2026-01-01' }, 'COMPLETION')).toEqual(['2026-12-27', 1]);
  });
});
