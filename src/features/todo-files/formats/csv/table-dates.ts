import { assumptionOf, meansNoDate, type CellDate } from '../../dates/cell-date.js';
import { DateColumn } from '../../dates/date-column.js';
import { FileZones } from '../../dates/file-zones.js';
import type { Setting } from '../../format.js';
import type { Assumptions } from './assumptions.js';
import type { TableRow } from './table.js';

/** The date columns of a table. */
export class TableDates<Field extends string> {
  readonly zones: FileZones;
  private readonly columns = new Map<Field, DateColumn>();

  constructor(
    setting: Setting,
    private readonly assumptions: Assumptions,
  ) {
    this.zones = new FileZones(setting);
  }

  observe(row: TableRow<Field>, field: Field): void {
    const cell = row.text(field);
    if (cell !== '') this.columnOf(row, field).observe(cell);
  }

  hasTimes(field: Field): boolean {
    return this.columns.get(field)?.hasTimes ?? false;
  }

  /** A cell that can't be read becomes a leftover. */
  async read(row: TableRow<Field>, field: Field, language?: string): Promise<CellDate | undefined> {
    const cell = row.text(field);
    if (meansNoDate(cell)) return undefined;
    const result = await this.columnOf(row, field).read(cell, language);
    if (result.isErr()) row.leave(field, result.error);
    return result.unwrapOr(undefined);
  }

  /** To be called for a date that is used. */
  accept(row: TableRow<Field>, field: Field, date: CellDate): void {
    this.assumptions.add(row.line, assumptionOf(date, row.heading(field)));
  }

  zoneOf(row: TableRow<Field>, field: Field): string | undefined {
    return row.read(field, 'a time zone', (name) => this.zones.zoneNamed(name));
  }

  private columnOf(row: TableRow<Field>, field: Field): DateColumn {
    const column = this.columns.get(field) ?? new DateColumn(row.heading(field), this.zones.today);
    this.columns.set(field, column);
    return column;
  }
}
