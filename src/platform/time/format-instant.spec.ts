import fc from 'fast-check';
import { formatInstant } from './format-instant.js';

it('agrees with toISOString on any instant', () => {
  const dates = fc.sample(fc.date({ noInvalidDate: true }), { seed: 1, numRuns: 20_000 });
  expect(dates.map((date) => formatInstant(date.getTime()))).toEqual(dates.map((date) => date.toISOString()));
});
