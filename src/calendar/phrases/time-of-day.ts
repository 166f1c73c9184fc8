import { parseLocalTime, type LocalTime } from '../wall-clock.js';

export interface TimeOfDay {
  readonly time: LocalTime;
  /** Holds the seconds and their fraction. */
  readonly milliseconds: number;
  /** Counts the milliseconds ahead of UTC, if the text has an offset. */
  readonly offset?: number;
}

const CLOCK = String.raw`(?<hour>\d\d?)(?:(?<mark>[:.])(?<minute>\d\d)(?::(?<second>[0-5]\d(?:[.,]\d{1,9})?))?)?`;
const HALF = String.raw`(?: ?(?<half>[ap])\.?m\.?)?`;
const OFFSET = String.raw`(?<sign>[+-])(?<hours>[01]?\d)(?::?(?<minutes>[0-5]\d))?`;
const ZONE = String.raw`(?<zone> ?\(?(?:z|utc|gmt|(?:utc|gmt)?${OFFSET})\)?)?`;
const TIME_AT_END = new RegExp(String.raw`(?<lead>(?:^|,? )(?:at |@ ?)?|(?<=\d)t)${CLOCK}${HALF}${ZONE}$`);

/** Takes the time off the end of a phrase in lower case. Without a valid time, the rest is all of it. */
export function splitTime(phrase: string): { rest: string; clock?: TimeOfDay } {
  const spelled = phrase.replace(/\bnoon$/, '12:00').replace(/^(\d{8}t\d\d)(\d\d)(\d\d)/, '$1:$2:$3');
  const match = TIME_AT_END.exec(spelled);
  const clock = match?.groups && clockOf(match.groups);
  return clock ? { rest: spelled.slice(0, match.index), clock } : { rest: phrase };
}

function clockOf(parts: Partial<Record<string, string>>): TimeOfDay | undefined {
  const { lead = '', mark, minute, second = '0', half, zone, sign, hours = 0, minutes = 0 } = parts;
  const hour = Number(parts.hour);
  // A bare number may be a day, and 4.01 a date.
  const isMarked = half !== undefined || /at|@/.test(lead);
  if (!isMarked && (mark === undefined || (mark === '.' && lead === ''))) return undefined;
  if (half !== undefined && (hour < 1 || hour > 12)) return undefined;
  const fullHour = half === undefined ? hour : (hour % 12) + (half === 'p' ? 12 : 0);
  const time = parseLocalTime(`${String(fullHour).padStart(2, '0')}:${minute ?? '00'}`);
  if (time === undefined) return undefined;
  const offset = (sign === '-' ? -60_000 : 60_000) * (Number(hours) * 60 + Number(minutes));
  const milliseconds = Math.round(Number(second.replace(',', '.').slice(0, 6)) * 1000);
  return { time, milliseconds, offset: zone === undefined ? undefined : offset };
}
