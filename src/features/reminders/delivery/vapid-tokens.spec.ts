import { VapidTokens } from './vapid-tokens.js';

const HOUR = 3_600_000;

it('signs for each service, and again before a token expires or when the clock has gone back', () => {
  const tokens = new VapidTokens();
  let signed = 0;
  const tokenAt = (hours: number, origin = 'a') => tokens.tokenFor(origin, hours * HOUR, () => `${++signed}`);
  expect([tokenAt(0), tokenAt(1, 'b'), tokenAt(5), tokenAt(11), tokenAt(12), tokenAt(2)].join('')).toBe(
    '121334',
  );
});
