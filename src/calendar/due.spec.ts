import { shiftedDue, toDue } from './due.js';

it.each([
  ['2026-12-19', '2026-12-20', '2026-12-27', '2026-12-26'],
  ['2028-03-01', '2027-01-02', '2027-01-01', '2028-02-29'],
  ['9999-12-30', '2027-01-01', '2027-01-03', '9999-12-30'],
  ['0001-01-01', '2027-01-02', '2027-01-01', '0001-01-01'],
  ['0001-01-01', '9999-01-01', '0001-01-01', '0001-01-01'],
])('shifts %s by the days from %s to %s, to %s', (date, from, to, expected) => {
  expect(shiftedDue(toDue({ date }, 'UTC'), from, to)).toEqual(toDue({ date: expected }, 'UTC'));
});

it('keeps the time on the clock when it shifts into daylight saving', () => {
  const due = toDue({ date: '2027-03-13', time: '09:00' }, 'America/New_York');
  expect(shiftedDue(due, '2027-01-01', '2027-01-08')).toEqual({
    ...due,
    date: '2027-03-20',
    at: Date.parse('2027-03-20T09:00-04:00'),
  });
});
