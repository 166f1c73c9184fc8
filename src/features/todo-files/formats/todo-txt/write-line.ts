import type { ExportedTodo } from '../../format.js';
import { replaceLineBreaks } from '../../../../platform/text/text-lines.js';
import type { ZoneClock } from '../../../../calendar/timestamps.js';
import { writeRec } from './rec.js';
import { escapeName, escapeWords } from './words.js';

const LETTERS = { URGENT: 'A', HIGH: 'B', MEDIUM: 'C', LOW: 'D', NONE: undefined } as const;

/** The creation date is always there, so that the title's start can't be taken for an `x`, an `(A)` or a date. */
export function writeLine(todo: ExportedTodo, list: string | undefined, clock: ZoneClock): string {
  const { completedAt, due, recurrence } = todo;
  const letter = LETTERS[todo.priority];
  const rec = recurrence && writeRec(recurrence, due?.date);
  const words = [
    completedAt === null ? letter && `(${letter})` : `x ${clock.wallClock(completedAt).date}`,
    clock.wallClock(todo.createdAt).date,
    escapeWords(replaceLineBreaks(todo.title, ' ').trim()) || '\ufffd',
    list !== undefined && `+${oneWord(list)}`,
    ...todo.tags.map((tag) => `@${oneWord(tag)}`),
    due && `due:${due.date}`,
    rec && `rec:${rec}`,
    completedAt !== null && letter && `pri:${letter}`,
  ];
  return `${words.filter(Boolean).join(' ')}\n`;
}

function oneWord(name: string): string {
  return escapeName(replaceLineBreaks(name, ' ').replace(/\s+/g, '_'));
}
