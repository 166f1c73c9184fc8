import type { Instant } from '../../../../platform/time/clock.js';
import type { Priority } from '../../../todos/index.js';
import type { FileTodo, Reading, Setting } from '../../format.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { Assumptions } from './assumptions.js';
import { type Field, OWN_HEADINGS } from './columns.js';
import { type Dialect, dialectOf } from './dialects.js';
import { ParentFinder, uidOf } from './parent-finder.js';
import { type Header, nameOf } from './header.js';
import { readSchedule } from './read-schedule.js';
import type { RowReader } from './read-table.js';
import { TableDates } from './table-dates.js';
import type { TableRow } from './table.js';
import { parseCount, parsePriority, parseTags, parseYesOrNo, plainNumber, UNDER_WAY } from './values.js';

export const ARCHIVED = 'An archived card was imported as completed.';

const DATE_FIELDS = ['due', 'completed', 'completedAt', 'createdAt', 'updatedAt'] as const;

/** Turns the rows of one file into todos. It must observe them all before it reads one. */
export class TodoReader implements RowReader<Field> {
  private readonly assumptions = new Assumptions();
  private readonly parents = new ParentFinder();
  private readonly lists = new Set<string>();
  private readonly dates: TableDates<Field>;
  private readonly isOwnExport: boolean;
  private readonly dialect: Dialect;

  constructor(
    private readonly header: Header<Field>,
    setting: Setting,
  ) {
    this.dates = new TableDates(setting, this.assumptions);
    const names = header.headings.map(nameOf);
    this.isOwnExport = Object.values(OWN_HEADINGS).every((heading) => names.includes(nameOf(heading)));
    this.dialect = dialectOf(header.headings);
  }

  observe(row: TableRow<Field>): boolean {
    for (const field of DATE_FIELDS) this.dates.observe(row, field);
    if (this.header.columns.has('parent')) this.parents.observe(row);
    return true;
  }

  async read(row: TableRow<Field>): Promise<Reading[]> {
    const title = this.isOwnExport ? row.exact('title').trim() : row.text('title');
    const notes = this.isOwnExport ? row.exact('notes') : row.text('notes');
    const { dueIdentity, ...schedule } = await readSchedule(row, this.dates);
    const { idPrefix, cleanTag = String } = this.dialect;
    const uid = idPrefix && row.text('id') ? idPrefix + row.text('id') : uidOf(row);
    const place = this.parents.place(row);
    const { list, announcement } = this.listOf(row, place.parentRef);
    const todo: FileTodo = {
      line: row.line,
      identity: uid ? { uid } : { content: JSON.stringify([row.text('list'), title, notes, dueIdentity]) },
      ...place,
      title,
      notes,
      list,
      tags: parseTags(row.text('tags')).map(cleanTag),
      priority: this.priorityOf(row),
      ...schedule,
      ...(await this.completionOf(row)),
      createdAt: await this.instantOf(row, 'createdAt'),
      updatedAt: await this.instantOf(row, 'updatedAt'),
      version: this.versionOf(row),
      leftovers: row.leftovers,
    };
    row.leaveUnknown((heading) => {
      const isBookkeeping = this.dialect.bookkeeping?.includes(nameOf(heading)) === true;
      if (isBookkeeping)
        this.assumptions.add(
          row.line,
          `The column ${heading} is the other app's bookkeeping, and was not imported.`,
        );
      return isBookkeeping;
    });
    return [...this.assumptions.take(), ...announcement, { kind: 'todo', todo }];
  }

  /** The id tells two lists of one name apart. With the name in the ref, a row can be moved by that alone. */
  private listOf(
    row: TableRow<Field>,
    parentRef: string | undefined,
  ): { list?: string; announcement: Reading[] } {
    const name = this.isOwnExport ? row.exact('list').trim() : this.listNamedIn(row, parentRef);
    if (name === '') return { announcement: [] };
    if (row.text('listId') === '') return { list: name, announcement: [] };
    const ref = `${row.text('listId')} ${name}`;
    const isNew = !this.lists.has(ref);
    this.lists.add(ref);
    return { list: ref, announcement: isNew ? [{ kind: 'list', ref, name }] : [] };
  }

  /** Asana leaves a subtask's cell empty, and Notion puts a link after each name. */
  private listNamedIn(row: TableRow<Field>, parentRef: string | undefined): string {
    const cell = row.text('list') || this.parents.listAbove(parentRef);
    const separator = this.dialect.listSeparator ?? / \((?:https?:\/\/\S+|\S+\.(?:md|csv|html))\)(?:, |$)/;
    const [name = '', another] = cell.split(separator, 2);
    if (another) row.leave('list', 'A todo is in one list here, so it went into the first');
    return name.trim();
  }

  private priorityOf(row: TableRow<Field>): Priority | undefined {
    if (!this.dialect.priorities && /^[1-5]$/.test(plainNumber(row.text('priority')))) {
      const scale = '1 for URGENT, 2 for HIGH, 3 for MEDIUM, and 4 or 5 for LOW';
      this.assumptions.add(
        row.line,
        `Numbers in the column ${row.heading('priority')} were read as ${scale}.`,
      );
    }
    return row.read('priority', 'a priority', (text) => parsePriority(text, this.dialect.priorities));
  }

  /** Reads the version from Strata's own export only. In other files it is more likely some product's. */
  private versionOf(row: TableRow<Field>): number | undefined {
    if (this.isOwnExport) return row.read('version', 'a number', parseCount);
    row.leave('version');
    return undefined;
  }

  private async completionOf(row: TableRow<Field>): Promise<Pick<FileTodo, 'completed' | 'completedAt'>> {
    const holdsDate = /\d\D+\d+\D+\d|\d{4}/.test(row.text('completed').slice(0, 100));
    const completedOn = holdsDate ? await this.instantOf(row, 'completed') : undefined;
    const completedAt = (await this.instantOf(row, 'completedAt')) ?? completedOn;
    const isArchived = row.read('archived', 'yes or no', parseYesOrNo) === true;
    if (isArchived) this.assumptions.add(row.line, ARCHIVED);
    const flag = holdsDate || isArchived || row.read('completed', 'yes or no', parseYesOrNo);
    const isUnderWay = UNDER_WAY.test(row.text('status'));
    if (isUnderWay) row.leave('status', 'A todo is either open or completed in Strata');
    const status = isUnderWay
      ? undefined
      : row.read(
          'status',
          'open or done',
          (text) => this.dialect.doneCodes?.includes(text) === true || parseYesOrNo(text),
        );
    const percent = row.text('percent').replace(/ ?%$/, '');
    // Outlook gives a fraction.
    const isFull = parseCount(percent) === 100 || /^1[.,]0+$/.test(row.text('percent'));
    if (!isFull && parseCount(percent) !== 0) row.leave('percent');

    // A date that could not be read still shows that the todo is done.
    const completed =
      flag ?? status ?? (isFull || completedAt !== undefined || /\d/.test(row.text('completedAt')));
    if (status !== undefined && status !== completed) row.leave('status', 'The row is both open and done');
    if (!completed && completedAt !== undefined) row.leave('completedAt', 'The todo is not completed');
    return { completed, completedAt: completed ? completedAt : undefined };
  }

  /** "Friday" would be read as the one to come, which is wrong for something that has happened. */
  private async instantOf(row: TableRow<Field>, field: Field): Promise<Instant | undefined> {
    if (row.text(field) === '') return undefined;
    const date = await this.dates.read(row, field);
    if (!date) return undefined;
    if (date.spelling === 'relative' || date.recurrence) {
      row.leave(
        field,
        `${excerpt(row.text(field))} in the column ${row.heading(field)} is not a date with a year`,
      );
      return undefined;
    }
    this.dates.accept(row, field, date);
    return this.dates.zones.instantOf(date);
  }
}
