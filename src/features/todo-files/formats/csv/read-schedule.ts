import { splitTime, type TimeOfDay } from '../../../../calendar/phrases/time-of-day.js';
import type { RecurrenceInput, RepeatFrom } from '../../../../calendar/recurrence.js';
import { type CellDate, dateIdentity, meansNoDate, phraseOf } from '../../dates/cell-date.js';
import { parseRepeat } from '../../dates/repeat-languages.js';
import type { FileTodo } from '../../format.js';
import type { Field } from './columns.js';
import { nameOf } from './header.js';
import type { TableDates } from './table-dates.js';
import type { TableRow } from './table.js';
import { parseCount, parseYesOrNo } from './values.js';

export interface RowSchedule extends Pick<FileTodo, 'due' | 'recurrence'> {
  readonly dueIdentity: string;
}

const REPEAT_FROM = new Map<string, RepeatFrom>([
  ['duedate', 'DUE_DATE'],
  ['due', 'DUE_DATE'],
  ['completion', 'COMPLETION'],
  ['completiondate', 'COMPLETION'],
]);

export async function readSchedule(row: TableRow<Field>, dates: TableDates<Field>): Promise<RowSchedule> {
  const cell = await dates.read(row, 'due');
  const recurrence = readRecurrence(row) ?? cell?.recurrence;
  if (!cell) {
    row.leave('time', 'A time needs a due date');
    return { recurrence, dueIdentity: dateIdentity(row.text('due'), undefined) };
  }
  dates.accept(row, 'due', cell);
  const isAllDay = row.read('allDay', 'yes or no', parseYesOrNo);
  const isPadding = isAllDay === undefined && isMidnight(cell) && !dates.hasTimes('due');
  const clock = row.read('time', 'a time', parseTime) ?? (isPadding ? undefined : cell.clock);
  const due = dates.zones.dueOf({ date: cell.date, clock }, clock && dates.zoneOf(row, 'zone'));
  return {
    due: isAllDay ? { date: due.date } : due,
    recurrence,
    dueIdentity: dateIdentity(row.text('due'), { ...cell, clock }),
  };
}

function isMidnight({ clock, spelling }: CellDate): boolean {
  return spelling === 'absolute' && clock?.time === '00:00';
}

function parseTime(text: string): TimeOfDay | undefined {
  const { rest, clock } = splitTime(`at ${phraseOf(text).replace(/^at /, '')}`);
  return rest === '' ? clock : undefined;
}

function readRecurrence(row: TableRow<Field>): FileTodo['recurrence'] {
  const text = row.text('rule');
  if (meansNoDate(text) || /^(?:never|once)$/i.test(text) || parseYesOrNo(text) === false) return undefined;
  const read = row.read('rule', 'a rule', parseRecurrence);
  if (!read) return undefined;
  return {
    rule: read.rule,
    from: row.read('from', 'DUE_DATE or COMPLETION', (from) => REPEAT_FROM.get(nameOf(from))) ?? read.from,
    anchorDay: row.read('anchorDay', 'a day of the month', (day) => {
      const count = parseCount(day) ?? 0;
      return count >= 1 && count <= 31 ? count : undefined;
    }),
    completions: row.read('completions', 'a number', parseCount),
  };
}

/** Reads a repeat, but none with a time or dates of its own, which could contradict the due date. */
export function parseRecurrence(text: string): RecurrenceInput | undefined {
  if (/FREQ=/i.test(text)) return { rule: text };
  const phrase = parseRepeat(phraseOf(text));
  if (!phrase || (phrase.clock ?? phrase.starting ?? phrase.until ?? phrase.for) !== undefined)
    return undefined;
  return { rule: phrase.pattern.rule, from: phrase.from };
}
