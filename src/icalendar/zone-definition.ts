import { DAY_MS } from '../platform/time/clock.js';
import { DAY_CODES, parseRule } from '../calendar/rule.js';
import { utcMidnight } from '../calendar/wall-clock.js';
import { parseOffset, parseTimestamp, type Timestamp } from '../calendar/timestamps.js';
import { firstOf, type Component } from './components.js';

/** Holds a STANDARD or DAYLIGHT part. Its times are what the clock shows just before it changes. */
interface Observance {
  readonly offsetBefore: number;
  readonly offset: number;
  readonly start: number;
  readonly onsets: readonly number[];
  readonly yearly?: Yearly;
}

interface Yearly {
  readonly month: number;
  readonly weekday: number;
  /** The week is 1 for the first such weekday of the month, and -1 for the last. */
  readonly week: number;
  readonly end: number;
}

export type ZoneDefinition = readonly Observance[];

const MAX_ONSETS = 1000;

/**
 * Reads a VTIMEZONE if every rule is of the usual kind, "the nth Sunday of a month". ical.js would expand any
 * rule, but in one step that has no bound: a zone that changes every second would stop the server.
 */
export function readZoneDefinition({ children }: Component): ZoneDefinition | undefined {
  const observances = children.map(readObservance).filter((observance) => observance !== undefined);
  const onsets = observances.reduce((sum, observance) => sum + observance.onsets.length, 0);
  const isWhole = observances.length > 0 && observances.length === children.length;
  return isWhole && onsets <= MAX_ONSETS
    ? observances.toSorted((one, other) => one.start - other.start)
    : undefined;
}

function readObservance(component: Component): Observance | undefined {
  const valueOf = (name: string): string => firstOf(component, name)?.value ?? '';
  const start = parseTimestamp(valueOf('DTSTART'))?.clock;
  const offset = parseOffset(valueOf('TZOFFSETTO'));
  const yearly = readYearly(valueOf('RRULE'));
  if (start === undefined || offset === undefined || (!yearly && valueOf('RRULE') !== '')) return undefined;
  const dates = component.properties
    .filter(({ name }) => name === 'RDATE')
    .flatMap(({ value }) => value.split(',', MAX_ONSETS))
    .slice(0, MAX_ONSETS)
    .flatMap((date) => parseTimestamp(date)?.clock ?? []);
  const offsetBefore = parseOffset(valueOf('TZOFFSETFROM')) ?? offset;
  return { offsetBefore, offset, start, onsets: [start, ...dates], yearly };
}

function readYearly(text: string): Yearly | undefined {
  const rule = parseRule(text).unwrapOr(undefined);
  if (rule?.frequency !== 'YEARLY' || rule.count !== undefined) return undefined;
  const [, week, day = ''] = /^(-1|\+?[1-4])([A-Z]{2})$/.exec(rule.parts.get('BYDAY') ?? '') ?? [];
  const month = Number(rule.parts.get('BYMONTH'));
  if (week === undefined || Number.isNaN(month)) return undefined;
  const end = rule.until ? utcMidnight(rule.until.date) + 2 * DAY_MS : Infinity;
  return { month, weekday: DAY_CODES.indexOf(day), week: Number(week), end };
}

function onsetIn(year: number, { month, weekday, week }: Yearly, start: number): number {
  const earliest = week < 0 ? Date.UTC(year, month, -6) : Date.UTC(year, month - 1, 7 * week - 6);
  const days = (weekday - new Date(earliest).getUTCDay() + 7) % 7;
  return earliest + days * DAY_MS + (((start % DAY_MS) + DAY_MS) % DAY_MS);
}

/** Gives the milliseconds ahead of UTC when the zone's clock shows this time. */
export function offsetIn(definition: ZoneDefinition, { clock }: Timestamp): number {
  let latest = -Infinity;
  let result = definition[0]?.offsetBefore ?? 0;
  for (const { offset, start, onsets, yearly } of definition) {
    const limit = Math.min(clock, yearly?.end ?? clock);
    const year = new Date(limit).getUTCFullYear();
    const recent = yearly ? [onsetIn(year - 1, yearly, start), onsetIn(year, yearly, start)] : [];
    for (const onset of [...onsets, ...recent]) {
      if (onset < start || onset > limit || onset <= latest) continue;
      latest = onset;
      result = offset;
    }
  }
  return result;
}
