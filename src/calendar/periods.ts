import { firstOfMonth, monthNumber, weekdayOfDay, type DayNumber } from './day-numbers.js';
import { DAY_CODES, type Rule } from './rule.js';

/** Numbers the days, weeks, months or years of a rule in a row. */
export interface Periods {
  readonly numberOf: (day: DayNumber) => number;
  readonly startOf: (period: number) => DayNumber;
}

export function periodsOf({ frequency, parts }: Rule): Periods {
  if (frequency === 'DAILY') return ofDays(1, 0);
  if (frequency !== 'WEEKLY') return ofMonths(frequency === 'YEARLY' ? 12 : 1);
  return ofDays(7, DAY_CODES.indexOf(parts.get('WKST') ?? 'MO') - weekdayOfDay(0));
}

export function intervalOf({ parts }: Rule): number {
  return Number(parts.get('INTERVAL') ?? 1);
}

function ofDays(length: number, origin: DayNumber): Periods {
  return {
    numberOf: (day) => Math.floor((day - origin) / length),
    startOf: (period) => origin + period * length,
  };
}

function ofMonths(length: number): Periods {
  return {
    numberOf: (day) => Math.floor(monthNumber(day) / length),
    startOf: (period) => firstOfMonth(period * length),
  };
}
