import { parseLocalDate } from '../../../../calendar/wall-clock.js';
import { assumptionOf } from '../../dates/cell-date.js';
import { DateColumn } from '../../dates/date-column.js';
import { FileZones } from '../../dates/file-zones.js';
import type { Reading, Setting } from '../../format.js';
import { excerpt } from '../../../../platform/text/reading.js';
import type { DueReader } from './line-body.js';

const HEADING = 'due:';
const MAX_SPELLINGS = 50_000;

/** Reads a file's `due:` values as one column, so that they settle their day-or-month order together. */
export class DueDates {
  private readonly zones: FileZones;
  private readonly column: DateColumn;
  /** Holds the first line of each value that is not an ISO date. */
  private readonly lines = new Map<string, number>();
  private readonly readings = new Map<string, ReturnType<DueReader>>();

  constructor(setting: Setting) {
    this.zones = new FileZones(setting);
    this.column = new DateColumn(HEADING, this.zones.today);
  }

  observe(text: string, line: number): void {
    const value = /(?:^|\s)due:(\S+)/i.exec(text)?.[1];
    if (value === undefined || parseLocalDate(value) || this.lines.has(value)) return;
    if (this.lines.size < MAX_SPELLINGS) this.lines.set(value, line);
    this.column.observe(value);
  }

  /** Reads what was observed, and says once what had to be assumed. */
  async *settle(): AsyncGenerator<Reading> {
    const said = new Set<string | undefined>();
    for (const [value, line] of this.lines) {
      const read = await this.column.read(value);
      if (read.isErr()) this.readings.set(value, read.error);
      else if (!read.value.recurrence) this.readings.set(value, this.zones.dueOf(read.value));
      const message = read.map((date) => assumptionOf(date, HEADING)).unwrapOr(undefined);
      yield message === undefined || said.has(message)
        ? { kind: 'pause' }
        : { kind: 'warning', line, message };
      said.add(message);
    }
  }

  readonly read: DueReader = (value) => {
    const date = parseLocalDate(value);
    return date
      ? { date }
      : (this.readings.get(value) ?? `Could not read ${excerpt(value)} in due: as a date`);
  };
}
