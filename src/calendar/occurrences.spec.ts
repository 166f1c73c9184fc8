import fc from 'fast-check';
import { RRuleTemporal } from 'rrule-temporal';
import { dateOfDay, dayNumber } from './day-numbers.js';
import { countUpTo, dateAfter } from './occurrences.js';
import { DAY_CODES, parseRule } from './rule.js';
import { SearchBudget } from './search-budget.js';

const ruleOf = (text: string) => parseRule(text)._unsafeUnwrap();
const part = (name: string, values: readonly (string | number)[], maxLength = 3) =>
  fc
    .subarray([...values], { minLength: 1, maxLength: Math.min(maxLength, values.length) })
    .map((chosen) => `${name}=${chosen.join()}`);
const perhaps = (given: fc.Arbitrary<string>) => fc.option(given, { freq: 2 });

const rules = fc
  .tuple(
    part('FREQ', ['DAILY', 'WEEKLY', 'MONTHLY', 'YEARLY'], 1),
    fc.oneof(
      part('BYDAY', DAY_CODES),
      part('BYDAY', ['1MO', '-1FR', '+4TH', 'SU']),
      part('BYMONTHDAY', [1, 13, 29, 31, -1, -3]),
    ),
    perhaps(part('INTERVAL', [2, 3, 5], 1)),
    perhaps(part('BYMONTH', [1, 2, 6, 12])),
    perhaps(part('BYSETPOS', [1, -1])),
    perhaps(part('WKST', DAY_CODES, 1)),
  )
  .map((parts) => parts.filter(Boolean).join(';'))
  .filter((text) => parseRule(text).isOk());

it('finds and counts the dates that rrule-temporal does', () => {
  const days = fc.integer({ min: dayNumber('2095-01-01'), max: dayNumber('2101-01-01') });
  fc.assert(
    fc.property(rules, days, (text, origin) => {
      const [start, last] = [dateOfDay(origin), dateOfDay(origin + 800)];
      const stamp = (date: string) => `${date.replaceAll('-', '')}T000000Z`;
      const expected = new RRuleTemporal({
        rruleString: `DTSTART:${stamp(start)}\nRRULE:${text};UNTIL=${stamp(last)}`,
      })
        .all()
        .map((date) => date.toPlainDate().toString())
        .filter((date) => date > start);
      const next = dateAfter(ruleOf(text), start, 1);
      expect(next !== undefined && next <= last ? next : undefined).toBe(expected[0]);
      expect(countUpTo({ rule: ruleOf(text), origin, anchorDay: 1 }, origin + 800)).toBe(expected.length);
    }),
    { seed: 1, numRuns: 300 },
  );
});

it.each([
  'FREQ=WEEKLY;BYDAY=MO,TU,WE,TH,FR,SA,SU;BYSETPOS=8',
  'FREQ=DAILY;BYDAY=MO,TU,WE,TH,FR,SA,SU;BYSETPOS=2',
  'FREQ=DAILY;INTERVAL=203;BYDAY=TU,WE,TH,FR,SA,SU',
  'FREQ=MONTHLY;BYDAY=MO,TU,WE,TH,FR,SA,SU;BYSETPOS=32',
  'FREQ=MONTHLY;INTERVAL=12;BYMONTH=2',
  'FREQ=YEARLY;BYDAY=MO,TU,WE,TH,FR,SA;BYSETPOS=366',
  'FREQ=YEARLY;BYDAY=53MO;BYMONTHDAY=1',
])('gives up on %s within 45,000 days', (text) => {
  const budget = new SearchBudget(43_900);
  expect([dateAfter(ruleOf(text), '2027-01-04', 4, budget), budget.wasCutShort]).toEqual([undefined, false]);
});

it('finds a yearly day when the budget is spent, but not a rare one', () => {
  const budget = new SearchBudget(0);
  const next = (text: string) => [dateAfter(ruleOf(text), '2027-01-04', 4, budget), budget.wasCutShort];
  expect(next('FREQ=YEARLY;BYMONTH=2;BYMONTHDAY=29;BYDAY=MO')).toEqual([undefined, true]);
  expect(next('FREQ=DAILY;BYMONTH=1;BYMONTHDAY=4')).toEqual(['2028-01-04', false]);
});
