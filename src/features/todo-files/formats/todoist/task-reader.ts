import { PRIORITIES, type Priority } from '../../../todos/index.js';
import { dateIdentity } from '../../dates/cell-date.js';
import type { FileTodo, Leftover, Reading, Setting } from '../../format.js';
import { Assumptions } from '../csv/assumptions.js';
import { nameOf } from '../csv/header.js';
import { Outline } from '../csv/outline.js';
import type { RowReader } from '../csv/read-table.js';
import { MAX_ROW_CHARACTERS, tooLong } from '../csv/rows.js';
import { TableDates } from '../csv/table-dates.js';
import { type TableRow, warning } from '../csv/table.js';
import { parseCount } from '../csv/values.js';
import { excerpt } from '../../../../platform/text/reading.js';
import { type Field, PRIORITY_NUMBERS } from './columns.js';
import { commentText, splitLabels } from './content.js';

/** Holds a task to which the rows below it may still add comments. */
interface OpenTask {
  readonly todo: FileTodo;
  readonly notes: string[];
  readonly leftovers: Leftover[];
  characters: number;
}

/** Only tasks have a priority or a level, so such a row is one whatever else its type is called. */
function typeOf(row: TableRow<Field>): string {
  const type = nameOf(row.text('type'));
  if (['task', 'section', 'note', 'meta'].includes(type)) return type;
  const isLikeTask = type === '' || row.text('priority') !== '' || row.text('indent') !== '';
  return isLikeTask && row.text('content') !== '' ? 'task' : type;
}

function parsePriority(text: string): Priority | undefined {
  const number = parseCount(text.replace(/^p/i, ''));
  return PRIORITIES.find((priority) => PRIORITY_NUMBERS[priority] === number);
}

export class TaskReader implements RowReader<Field> {
  private readonly assumptions = new Assumptions();
  private readonly outline = new Outline<{ ref: string; title: string }>();
  private readonly dates: TableDates<Field>;
  private section?: string;
  private task?: OpenTask;

  constructor(setting: Setting) {
    this.dates = new TableDates(setting, this.assumptions);
  }

  observe(row: TableRow<Field>): boolean {
    this.dates.observe(row, 'date');
    return typeOf(row) === 'task';
  }

  async read(row: TableRow<Field>): Promise<Reading[]> {
    const type = typeOf(row);
    if (type === 'section') return [...this.finish(), ...this.openSection(row)];
    if (type === 'meta') return [warning(row.line, `Skipped the setting ${excerpt(row.text('content'))}.`)];
    if (type !== 'task') return this.addToTask(row, type);
    const previous = this.finish();
    this.task = await this.openTask(row);
    return [...previous, ...this.assumptions.take()];
  }

  finish(): Reading[] {
    if (!this.task) return [];
    const { todo, notes, leftovers } = this.task;
    this.task = undefined;
    return [{ kind: 'todo', todo: { ...todo, notes: notes.filter(Boolean).join('\n\n'), leftovers } }];
  }

  private openSection(row: TableRow<Field>): Reading[] {
    const [name, description] = [row.text('content'), row.text('description')];
    this.outline.clear();
    this.section = name || undefined;
    const readings: Reading[] = name === '' ? [] : [{ kind: 'list', ref: name, name }];
    if (description === '') return readings;
    return [...readings, warning(row.line, `Skipped ${excerpt(description)}: a list has no description.`)];
  }

  private addToTask(row: TableRow<Field>, type: string): Reading[] {
    const { task } = this;
    const content = row.text('content');
    if (!task)
      return [
        warning(row.line, `Skipped the ${excerpt(type)} row ${excerpt(content)}: no task is above it.`),
      ];
    if (type === 'note') task.notes.push(commentText(content));
    else
      row.leftovers.push({ text: `${type}: ${content}`, reason: `The type ${excerpt(type)} is not known` });
    row.leave('description');
    row.leave('date');
    row.leaveUnknown();
    for (const leftover of row.leftovers) {
      task.leftovers.push({ ...leftover, line: row.line });
      task.characters += leftover.text.length + leftover.reason.length;
    }
    task.characters += content.length + 2;
    return task.characters > MAX_ROW_CHARACTERS ? [tooLong(task.todo.line)] : [];
  }

  private async openTask(row: TableRow<Field>): Promise<OpenTask> {
    const { title, tags } = splitLabels(row.text('content'));
    const ref = `line ${row.line}`;
    const parent = this.outline.place(row.read('indent', 'a level', parseCount) ?? 1, { ref, title });
    const priority = row.read('priority', 'a priority from 1 to 4', parsePriority);
    const date = await this.dates.read(row, 'date', row.text('language').slice(0, 2).toLowerCase() || 'en');
    if (date) this.dates.accept(row, 'date', date);
    const due = date && this.dates.zones.dueOf(date, date.clock && this.dates.zoneOf(row, 'zone'));
    this.leaveTheRest(row);

    const description = row.text('description');
    const place = [this.section, parent?.title].map((name) => name?.slice(0, 200));
    const content = JSON.stringify([...place, title, description, dateIdentity(row.text('date'), date)]);
    const todo: FileTodo = {
      line: row.line,
      identity: { content },
      ref,
      parentRef: parent?.ref,
      title,
      tags,
      priority,
      list: this.section,
      due,
      recurrence: date?.recurrence,
    };
    return { todo, notes: [description], leftovers: row.leftovers, characters: 0 };
  }

  private leaveTheRest(row: TableRow<Field>): void {
    if (nameOf(row.text('type')) !== 'task')
      row.leave('type', 'The type is not known, and was taken for a task');
    // Every row has an author, nearly always the user, so it would only clutter the notes.
    if (row.text('author') !== '') {
      this.assumptions.add(row.line, `The column ${row.heading('author')} was not imported.`);
    }
    const duration = row.text('duration');
    if (duration !== '') {
      const text = `${row.heading('duration')}: ${duration} ${row.text('durationUnit')}`.trim();
      row.leftovers.push({ text, reason: `The column ${row.heading('duration')} has no field here` });
    }
    row.leaveUnknown();
  }
}
