import { splitTime } from '../../../../calendar/phrases/time-of-day.js';
import type { Order } from '../../../../calendar/phrases/written-date.js';
import { assumptionOf, type CellDate, meansNoDate, phraseOf } from '../../dates/cell-date.js';
import { DateColumn } from '../../dates/date-column.js';
import { FileZones } from '../../dates/file-zones.js';
import type { Setting } from '../../format.js';
import type { Assumptions } from './assumptions.js';
import type { TableRow } from './table.js';

const RANGE = '→';

/** Takes the end of a range such as Notion's `12 October → 15 October`. It may be a time alone. */
function endOfRange(cell: string): string {
  const [start = '', end] = cell.split(RANGE, 2);
  if (end === undefined) return cell;
  return splitTime(phraseOf(end)).rest === '' ? `${splitTime(phraseOf(start)).rest} ${end}` : end;
}

/** Reads the date columns of a table. */
export class TableDates<Field extends string> {
  readonly zones: FileZones;
  private readonly columns = new Map<Field, DateColumn>();
  private readonly orders = new Set<Order>();

  constructor(
    setting: Setting,
    private readonly assumptions: Assumptions,
  ) {
    this.zones = new FileZones(setting);
  }

  observe(row: TableRow<Field>, field: Field): void {
    const cell = row.text(field);
    if (cell !== '') this.columnOf(row, field).observe(endOfRange(cell));
  }

  hasTimes(field: Field): boolean {
    return this.columns.get(field)?.hasTimes ?? false;
  }

  /** A cell that can't be read becomes a leftover. */
  async read(row: TableRow<Field>, field: Field, language?: string): Promise<CellDate | undefined> {
    const cell = row.text(field);
    if (meansNoDate(cell)) return undefined;
    const result = await this.columnOf(row, field).read(endOfRange(cell), language);
    if (result.isErr()) row.leave(field, result.error);
    else if (cell.includes(RANGE))
      row.leave(field, `Only the end of a range in the column ${row.heading(field)} was taken`);
    return result.unwrapOr(undefined);
  }

  /** Notes that a date is used, so that what was assumed in reading it is reported. */
  accept(row: TableRow<Field>, field: Field, date: CellDate): void {
    this.assumptions.add(row.line, assumptionOf(date, row.heading(field)));
  }

  zoneOf(row: TableRow<Field>, field: Field): string | undefined {
    return row.read(field, 'a time zone', (name) => this.zones.zoneNamed(name));
  }

  private columnOf(row: TableRow<Field>, field: Field): DateColumn {
    const column =
      this.columns.get(field) ?? new DateColumn(row.heading(field), this.zones.today, this.orders);
    this.columns.set(field, column);
    return column;
  }
}
