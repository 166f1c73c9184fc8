import { type LocalDate, utcMidnight } from '../../../../calendar/wall-clock.js';
import type { Instant } from '../../../../platform/time/clock.js';
import type { Priority } from '../../../todos/index.js';
import type { ExportSetting, FileTodo, FileWriter, Format, Reading, Setting } from '../../format.js';
import { Outline } from '../csv/outline.js';
import { textLines } from '../../../../platform/text/text-lines.js';
import { ZoneClock } from '../../../../calendar/timestamps.js';
import { DueDates } from './due-dates.js';
import { type DueReader, readLineBody } from './line-body.js';
import { type LineStart, readLineStart } from './line-start.js';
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
  const outline = new Outline<string>();
  for (const next of textLines(text)) {
    if (next.kind === 'pause') yield next;
    else if (next.text.trim() !== '') {
      const start = readLineStart(next.text.trim());
      const ref = `line ${next.line}`;
      // An item of a bulleted list is a subtask of the last item that is indented less.
      if (!start.isListItem) outline.clear();
      const parentRef = start.isListItem ? outline.place(next.text.search(/\S/), ref) : undefined;
      const place = { line: next.line, ref, parentRef };
      yield {
        kind: 'todo',
        todo: { ...place, identity: lineIdentity(next.text), ...fieldsOf(start, dueDates.read, clock) },
      };
    }
  }
}

/** The same line is the same todo, however it is spaced, and in Markdown too. */
export function lineIdentity(line: string): FileTodo['identity'] {
  return { content: line.trim().replace(/\s{2,}|[^\S ]/g, ' ') };
}

export function fieldsOf(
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

function write({ lists, timeZone }: ExportSetting): FileWriter {
  const names = new Map<string | null, string>(lists.map(({ id, name }) => [id, name]));
  const clock = new ZoneClock(timeZone);
  return { todo: (todo) => writeLine(todo, names.get(todo.listId), clock) };
}
