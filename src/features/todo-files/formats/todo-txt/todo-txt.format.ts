import type { Instant } from '../../../../platform/core/clock.js';
import { utcMidnight, type LocalDate } from '../../../todos/dates/wall-clock.js';
import type { Priority } from '../../../todos/todo.js';
import type { ExportSetting, FileTodo, FileWriter, Format, Reading, Setting } from '../../format.js';
import { textLines } from '../text-lines.js';
import { ZoneClock } from '../timestamps.js';
import { DueDates } from './due-dates.js';
import { readLineBody, type DueReader } from './line-body.js';
import { readLineStart, type LineStart } from './line-start.js';
import { writeLine } from './write-line.js';

const PRIORITIES: Readonly<Record<string, Priority>> = { A: 'URGENT', B: 'HIGH', C: 'MEDIUM' };

export const todoTxtFormat: Format = { read, write };

async function* read(text: string, setting: Setting): AsyncGenerator<Reading> {
  const dueDates = new DueDates(setting);
  let todos = 0;
  for (const next of textLines(text)) {
    if (next.kind === 'pause') yield next;
    else if (next.text.trim() !== '') {
      todos += 1;
      dueDates.observe(next.text, next.line);
    }
  }
  yield { kind: 'size', todos };
  yield* dueDates.settle();

  const clock = new ZoneClock(setting.timeZone);
  const outline = new Outline();
  for (const next of textLines(text)) {
    if (next.kind === 'pause') yield next;
    else if (next.text.trim() !== '') {
      const start = readLineStart(next.text.trim());
      const content = next.text.trim().replace(/\s{2,}|[^\S ]/g, ' ');
      const place = { line: next.line, ...outline.place(next.line, next.text, start.isListItem) };
      yield {
        kind: 'todo',
        todo: { ...place, identity: { content }, ...fieldsOf(start, dueDates.read, clock) },
      };
    }
  }
}

function fieldsOf(
  start: LineStart,
  readDue: DueReader,
  clock: ZoneClock,
): Omit<FileTodo, 'line' | 'identity'> {
  const { priority: keyed, ...body } = readLineBody(start.body, readDue);
  const letter = start.priority ?? keyed;
  if (keyed !== undefined && keyed !== letter) {
    body.leftovers.push({ text: `pri:${keyed}`, reason: 'The line has two priorities' });
  }
  const startOf = (date: LocalDate | undefined): Instant | undefined =>
    date === undefined ? undefined : clock.instantOf({ clock: utcMidnight(date) });
  return {
    ...body,
    priority: letter === undefined ? undefined : (PRIORITIES[letter] ?? 'LOW'),
    completed: start.completed,
    completedAt: startOf(start.completedOn),
    createdAt: startOf(start.createdOn),
  };
}

/** Makes an item of a bulleted list a subtask of the last item that is indented less. */
class Outline {
  private open: { readonly indent: number; readonly ref: string }[] = [];

  place(line: number, text: string, isListItem: boolean): Pick<FileTodo, 'ref' | 'parentRef'> {
    if (!isListItem) {
      this.open = [];
      return {};
    }
    const indent = text.length - text.trimStart().length;
    while ((this.open.at(-1)?.indent ?? -1) >= indent) this.open.pop();
    const place = { ref: `line ${line}`, parentRef: this.open.at(-1)?.ref };
    this.open.push({ indent, ref: place.ref });
    return place;
  }
}

function write({ lists, timeZone }: ExportSetting): FileWriter {
  const names = new Map<string | null, string>(lists.map(({ id, name }) => [id, name]));
  const clock = new ZoneClock(timeZone);
  return { todo: (todo) => writeLine(todo, names.get(todo.listId), clock) };
}
