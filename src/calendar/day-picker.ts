import { firstOfMonth, monthNumber, weekdayOfDay, type DayNumber } from './day-numbers.js';
import { periodsOf } from './periods.js';
import { DAY_CODES, type Rule } from './rule.js';

/** Holds a rule with the date that it is counted from, which supplies what the rule leaves out. */
export interface Series {
  readonly rule: Rule;
  readonly origin: DayNumber;
  readonly anchorDay: number;
}

/** Tells whether a rule falls on the anchor day, or on the last day of a shorter month. */
export function followsAnchor({ frequency, parts }: Rule): boolean {
  return ['MONTHLY', 'YEARLY'].includes(frequency) && !parts.has('BYDAY') && !parts.has('BYMONTHDAY');
}

/** Picks the days of a year that a rule's BY parts name, without regard to its INTERVAL. */
export class DayPicker {
  private readonly months: ReadonlySet<number> | undefined;
  private readonly monthDays: ReadonlySet<number> | undefined;
  private readonly positions: ReadonlySet<number> | undefined;
  /** Holds each weekday's positions in the month or the year. 0 stands for all of them. */
  private readonly weekdays: readonly ReadonlySet<number>[] | undefined;
  private readonly anchorDay: number | undefined;
  private readonly countsWeeksInYear: boolean;
  private readonly rule: Rule;

  constructor({ rule, origin, anchorDay }: Series) {
    const { frequency, parts } = rule;
    this.rule = rule;
    this.anchorDay = followsAnchor(rule) ? anchorDay : undefined;
    const ownMonth =
      frequency === 'YEARLY' && followsAnchor(rule) ? (monthNumber(origin) % 12) + 1 : undefined;
    const ownWeekday = frequency === 'WEEKLY' ? DAY_CODES[weekdayOfDay(origin)] : undefined;
    this.months = numbersIn(parts.get('BYMONTH') ?? ownMonth?.toString());
    this.monthDays = numbersIn(parts.get('BYMONTHDAY'));
    this.positions = numbersIn(parts.get('BYSETPOS'));
    this.weekdays = placesIn(parts.get('BYDAY') ?? ownWeekday);
    this.countsWeeksInYear = frequency === 'YEARLY' && !parts.has('BYMONTH');
  }

  /** Gives a 1 for each day of the year that is picked. */
  pick(year: number): Uint8Array {
    const [first, end] = [firstOfMonth(12 * year), firstOfMonth(12 * year + 12)];
    // BYSETPOS counts in whole weeks, and the first and the last reach into other years.
    const margin = this.positions && this.rule.frequency === 'WEEKLY' ? 1 : 0;
    const named: DayNumber[] = [];
    for (let month = 12 * year - margin; month < 12 * year + 12 + margin; month += 1) {
      if (this.months?.has((month % 12) + 1) ?? true) named.push(...this.namedIn(month, first, end));
    }
    const picked = new Uint8Array(end - first);
    for (const day of this.atPositions(named)) if (day >= first && day < end) picked[day - first] = 1;
    return picked;
  }

  private namedIn(month: number, yearFirst: DayNumber, yearEnd: DayNumber): DayNumber[] {
    const [first, end] = [firstOfMonth(month), firstOfMonth(month + 1)];
    if (this.anchorDay !== undefined) return [Math.min(first + this.anchorDay, end) - 1];
    const [weeksFirst, weeksEnd] = this.countsWeeksInYear ? [yearFirst, yearEnd] : [first, end];
    const named: DayNumber[] = [];
    for (let day = first; day < end; day += 1) {
      if (this.monthDays && !isAt(this.monthDays, day - first, end - day - 1)) continue;
      const places = this.weekdays?.[weekdayOfDay(day)];
      if (places?.size === 0) continue;
      const [before, after] = [Math.floor((day - weeksFirst) / 7), Math.floor((weeksEnd - day - 1) / 7)];
      if (!places || places.has(0) || isAt(places, before, after)) named.push(day);
    }
    return named;
  }

  private atPositions(named: readonly DayNumber[]): readonly DayNumber[] {
    const { positions } = this;
    if (!positions) return named;
    const { numberOf, startOf } = periodsOf(this.rule);
    let [first, end] = [0, 0];
    return named.filter((day, index) => {
      if (index === end) {
        const nextPeriod = startOf(numberOf(day) + 1);
        first = index;
        while ((named[end] ?? Infinity) < nextPeriod) end += 1;
      }
      return isAt(positions, index - first, end - index - 1);
    });
  }
}

/** Places count from 1 at the start, and from -1 at the end. */
function isAt(places: ReadonlySet<number>, before: number, after: number): boolean {
  return places.has(before + 1) || places.has(-after - 1);
}

function numbersIn(list: string | undefined): Set<number> | undefined {
  return list === undefined ? undefined : new Set(list.split(',').map(Number));
}

function placesIn(list: string | undefined): Set<number>[] | undefined {
  const items = list?.split(',');
  return (
    items &&
    DAY_CODES.map(
      (code) => new Set(items.filter((item) => item.endsWith(code)).map((item) => Number(item.slice(0, -2)))),
    )
  );
}
