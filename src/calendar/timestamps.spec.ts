import fc from 'fast-check';
import { instantOf, wallClock } from './wall-clock.js';
import { ZoneClock } from './timestamps.js';

describe('ZoneClock', () => {
  it.each(['Europe/Berlin', 'America/Santiago', 'Australia/Lord_Howe'])(
    'agrees with Temporal in %s',
    (zone) => {
      const clock = new ZoneClock(zone);
      const halfHours = fc.integer({ min: 0, max: 48 * 16 });
      const property = fc.property(halfHours, (count) => {
        const instant = Date.UTC(2027, 2, 25) + count * 1_800_000;
        const { date, time } = wallClock(instant, 'UTC');
        expect(clock.wallClock(instant)).toEqual(wallClock(instant, zone));
        expect(clock.instantOf({ clock: instant })).toBe(instantOf(date, time, zone));
      });
      fc.assert(property, { seed: 6, numRuns: 500 });
    },
  );
});
