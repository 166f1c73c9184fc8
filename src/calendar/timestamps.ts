import { LRUCache } from 'lru-cache';
import { Temporal } from 'temporal-polyfill';
import { DAY_MS, type Instant } from '../platform/time/clock.js';
import { parseLocalDate, parseLocalTime, type LocalDate, type LocalTime } from './wall-clock.js';

export interface Timestamp {
  readonly date: LocalDate;
  readonly time?: LocalTime;
  /** Holds the date and time as a number, as if they were in UTC. */
  readonly clock: number;
  /** Counts the milliseconds ahead of UTC, if the text has an offset. */
  readonly offset?: number;
}

const TIMESTAMP =
  /^(\d{4})-?(\d\d)-?(\d\d)(?:[T ](\d\d):?(\d\d)(?::?([0-5]\d|60)(\.\d{1,9})?)?(Z|[+-]\d\d:?\d\d)?)?$/i;
const FIRST_INSTANT = Date.parse('0001-01-01T00:00:00Z');
const LAST_INSTANT = Date.parse('9999-12-31T23:59:59Z');

/** Reads ISO 8601 with or without its punctuation. `Date.parse` would use the zone of the process. */
export function parseTimestamp(text: string): Timestamp | undefined {
  const match = TIMESTAMP.exec(text.trim());
  if (!match) return undefined;
  const [, year = '', month = '', day = '', hour, minute = '', second = '0', fraction = '', zone] = match;
  const date = parseLocalDate(`${year}-${month}-${day}`);
  const time = hour === undefined ? undefined : parseLocalTime(`${hour}:${minute}`);
  if (date === undefined || (hour !== undefined && time === undefined)) return undefined;
  const clock = Date.parse(`${date}T${time ?? '00:00'}Z`) + Math.round(Number(second + fraction) * 1000);
  return { date, time, clock, offset: zone === undefined ? undefined : (parseOffset(zone) ?? 0) };
}

/** Reads an offset such as `+0530` or `-08:00` as milliseconds. */
export function parseOffset(text: string): number | undefined {
  const [, sign, hours, minutes, seconds = 0] = /^([+-])(\d\d):?(\d\d)(\d\d)?$/.exec(text.trim()) ?? [];
  if (sign === undefined) return undefined;
  return (sign === '-' ? -1000 : 1000) * (Number(hours) * 3600 + Number(minutes) * 60 + Number(seconds));
}

function isoText(instant: Instant): string {
  // A zone's offset can push a time out of the years that have four digits.
  return new Date(Math.min(Math.max(instant, FIRST_INSTANT), LAST_INSTANT)).toISOString();
}

/** Writes an instant as `20270131T090000Z`, as iCalendar and Taskwarrior do. */
export function compactTimestamp(instant: Instant): string {
  return `${isoText(instant).slice(0, 19).replace(/[-:]/g, '')}Z`;
}

/** Caches each zone's offsets by day. All clocks of a zone share them, so that making one costs nothing. */
const offsetsByZone = new LRUCache<string, Map<number, number>>({ max: 20 });
const MAX_DAYS = 20_000;

/** Converts times in one zone. It asks Temporal once per day, since asking per todo slows a large file. */
export class ZoneClock {
  private readonly offsets: Map<number, number>;

  constructor(readonly timeZone: string) {
    this.offsets = offsetsByZone.get(timeZone) ?? new Map<number, number>();
    offsetsByZone.set(timeZone, this.offsets);
  }

  wallClock(instant: Instant): { date: LocalDate; time: LocalTime } {
    const day = Math.floor(instant / DAY_MS);
    const offset = this.offsetOnDay(day);
    const text = isoText(instant + (offset === this.offsetOnDay(day + 1) ? offset : this.offsetAt(instant)));
    return { date: text.slice(0, 10), time: text.slice(11, 16) };
  }

  /** A timestamp without an offset is taken to be in this zone. */
  instantOf({ clock, offset }: Pick<Timestamp, 'clock' | 'offset'>): Instant {
    if (offset !== undefined) return clock - offset;
    const day = Math.floor(clock / DAY_MS);
    const before = this.offsetOnDay(day - 1);
    if (before === this.offsetOnDay(day + 2)) return clock - before;
    const local = Temporal.PlainDateTime.from(isoText(clock).slice(0, -1));
    return local.toZonedDateTime(this.timeZone).epochMilliseconds;
  }

  private offsetOnDay(day: number): number {
    const offset = this.offsets.get(day) ?? this.offsetAt(day * DAY_MS);
    if (this.offsets.size > MAX_DAYS) this.offsets.clear();
    this.offsets.set(day, offset);
    return offset;
  }

  private offsetAt(instant: Instant): number {
    const local = Temporal.Instant.fromEpochMilliseconds(instant).toZonedDateTimeISO(this.timeZone);
    return local.offsetNanoseconds / 1e6;
  }
}
