import type { Due } from '../../../../calendar/due.js';
import { addDays } from '../../../../calendar/phrases/calendar.js';
import type { Recurrence } from '../../../../calendar/recurrence.js';
import type { Property } from '../../../../icalendar/content-lines.js';
import { timeOf } from '../../../../icalendar/field-lines.js';

/** Marks a DTSTART that is there only because a rule needs one. */
const FOR_RULE = ';X-STRATA-FOR=RRULE';
const END_OF_DAY = 'T235959';

/**
 * Gives a repeating todo's lines a start before its due time, as RFC 5545 requires, at which the rule still names the
 * same days. That is the start of the day, or the day before for a plain all-day period. An all-day todo with any
 * other rule lasts from the start of its day to the end.
 */
export function withEarlierStart(lines: readonly string[], due: Due, recurrence: Recurrence): string[] {
  const day = due.date.replaceAll('-', '');
  const instead = (start: string, end = timeOf(due)): string[] =>
    lines.map((line) =>
      line.startsWith('DTSTART')
        ? `DTSTART${start.replace(':', `${FOR_RULE}:`)}`
        : line.startsWith('DUE')
          ? `DUE${end}`
          : line.startsWith('EXDATE')
            ? `EXDATE${startOn(line, start)}`
            : line,
    );
  // An EXDATE names when an occurrence starts, so it moves as DTSTART does.
  const startOn = (line: string, start: string): string => {
    const date = line.replace(/^.*:(\d{4})(\d\d)(\d\d).*$/, '$1-$2-$3');
    const moved = start.includes(`:${day}`) ? date : (addDays(date, -1) ?? date);
    return start.replace(/:\d{8}/, `:${moved.replaceAll('-', '')}`);
  };
  if (due.time === '00:00') return instead(timeOf(due), timeOf(due).replace(/00(Z?)$/, '01$1'));
  if (due.time !== null) return instead(timeOf({ ...due, time: '00:00' }));
  const before = addDays(due.date, -1);
  if (before !== undefined && holdsFromDayBefore(recurrence))
    return instead(timeOf({ ...due, date: before }));
  return instead(`:${day}T000000`, `:${day}${END_OF_DAY}`).map((line) =>
    line.replace(/^(RRULE:.*UNTIL=\d{8})/, `$1${END_OF_DAY}`).replace(/^TRIGGER;RELATED=END/, 'TRIGGER'),
  );
}

function holdsFromDayBefore({ rule, anchorDay }: Recurrence): boolean {
  return !/BY|UNTIL/.test(rule) && (/DAILY|WEEKLY/.test(rule) || (anchorDay >= 2 && anchorDay <= 28));
}

export function isForRule({ parameters }: Property): boolean {
  return parameters.includes(FOR_RULE);
}

/** Tells whether an all-day todo was written as lasting its whole day. */
export function lastsAllDay(start: Property | undefined, due: Property): boolean {
  return start !== undefined && isForRule(start) && due.value.endsWith(END_OF_DAY);
}

export function untilAsDate(rule: string): string {
  return rule.replace(new RegExp(`${END_OF_DAY}(?!Z)`), '');
}
