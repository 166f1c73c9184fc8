import { DAY_MS, type Instant } from './clock.js';

const MAX_CACHED_DAYS = 10_000;
const [ZERO, COLON, POINT, ZULU] = ['0', ':', '.', 'Z'].map((character) => character.charCodeAt(0)) as [
  number,
  number,
  number,
  number,
];

const dates = new Map<number, string>();

function dateOf(day: number): string {
  let date = dates.get(day);
  if (date === undefined) {
    if (dates.size === MAX_CACHED_DAYS) dates.clear();
    dates.set(day, (date = new Date(day * DAY_MS).toISOString().slice(0, -'00:00:00.000Z'.length)));
  }
  return date;
}

function digit(value: number, unit: number, base = 10): number {
  return ZERO + (((value / unit) | 0) % base);
}

/** Gives what `toISOString` does, several times faster. A page of todos has a hundred instants. */
export function formatInstant(instant: Instant): string {
  const day = Math.floor(instant / DAY_MS);
  const time = (instant - day * DAY_MS) | 0;
  const hour = (time / 3_600_000) | 0;
  // prettier-ignore
  return dateOf(day) + String.fromCharCode(
    digit(hour, 10), digit(hour, 1), COLON,
    digit(time, 600_000, 6), digit(time, 60_000), COLON,
    digit(time, 10_000, 6), digit(time, 1000), POINT,
    digit(time, 100), digit(time, 10), digit(time, 1), ZULU,
  );
}
