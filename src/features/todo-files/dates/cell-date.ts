import type { RecurrenceInput } from '../../../calendar/recurrence.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { TimeOfDay } from '../../../calendar/phrases/time-of-day.js';

export interface CellDate {
  readonly date: LocalDate;
  readonly clock?: TimeOfDay;
  readonly recurrence?: RecurrenceInput;
  /** The spelling is `relative` if the date depends on today's. */
  readonly spelling: 'absolute' | 'relative' | 'serial';
}

const MAX_PHRASE_LENGTH = 200;
const NO_DATE = /^(?:|-+|–|—|none|null|n\/a|no date|no due date)$/i;

export function meansNoDate(cell: string): boolean {
  return NO_DATE.test(cell.trim());
}

/** Puts a cell in lower case, with plain digits and single spaces. */
export function phraseOf(cell: string): string {
  return cell.length > MAX_PHRASE_LENGTH
    ? ''
    : cell.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').trim();
}

/** Gives a text for a todo's identity that is the same for every spelling of a date, and on every day. */
export function dateIdentity(cell: string, read: CellDate | undefined): string {
  if (!read || read.spelling === 'relative' || read.recurrence) return phraseOf(cell);
  const time = read.clock?.time ?? '00:00';
  return time === '00:00' ? read.date : `${read.date} ${time}`;
}

/** Words the warning about what a date's spelling leaves to be assumed. It is given once per column. */
export function assumptionOf({ spelling }: CellDate, heading: string): string | undefined {
  if (spelling === 'absolute') return undefined;
  return spelling === 'serial'
    ? `Numbers in the column ${heading} were read as a spreadsheet's dates, in which 46418 is 2027-01-31.`
    : `Dates in the column ${heading} that name no year were counted from today.`;
}
