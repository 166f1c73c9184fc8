import { parsePattern } from '../../../../calendar/phrases/repeat-pattern.js';
import type { Recurrence } from '../../../../calendar/recurrence.js';
import { parseRule } from '../../../../calendar/rule.js';
import type { ExportedTodo, ExportSetting, FileWriter } from '../../format.js';
import { writeInSections } from '../sections.js';
import { replaceLineBreaks } from '../../../../platform/text/text-lines.js';
import { ZoneClock } from '../../../../calendar/timestamps.js';
import { escapeWords } from '../todo-txt/words.js';
import { patternWords } from '../todoist/date-phrase.js';
import { escapeMarks, MARKS, PRIORITY_MARKS } from './marks.js';

/** Matches a line of notes that would be read as a todo or as code, behind any backslashes. */
const NOT_A_NOTE = /^\\*(?:[-*+•◦▪‣–—=_[>]|\d{1,9}[.)]|```|~~~)/;

export function unescapeNote(line: string): string {
  return line.startsWith('\\') && NOT_A_NOTE.test(line) ? line.slice(1) : line;
}

export function writeMarkdown({ lists, timeZone }: ExportSetting): FileWriter {
  const clock = new ZoneClock(timeZone);
  return writeInSections(lists, {
    heading: (name) => `\n## ${escapeMarks(name)}\n\n`,
    todo(todo, level): string {
      const indent = '  '.repeat(level - 1);
      const notes = replaceLineBreaks(todo.notes, '\n').trim().split('\n').map(noteLine);
      return [itemOf(todo, clock), ...(notes.join('') === '' ? [] : notes)]
        .map((line) => `${line && indent + line}\n`)
        .join('');
    },
  });
}

function noteLine(line: string): string {
  const text = line.trim();
  return text && `  ${line.slice(0, line.indexOf(text))}${NOT_A_NOTE.test(text) ? '\\' : ''}${text}`;
}

function itemOf(
  { title, tags, priority, due, recurrence, completedAt }: ExportedTodo,
  clock: ZoneClock,
): string {
  const when = due?.at == null ? due : clock.wallClock(due.at);
  const words = [
    completedAt === null ? '- [ ]' : '- [x]',
    escapeWords(escapeMarks(replaceLineBreaks(title, ' ').trim())) || '\ufffd',
    ...tags.map(
      (tag) => `#${tag.replace(/[^\p{L}\p{M}\p{N}_/-]+/gu, '_').replace(/^(?!\d*[\p{L}_])/u, '_')}`,
    ),
    priority !== 'NONE' && PRIORITY_MARKS[priority],
    recurrence && `${MARKS.repeat} ${repeatWords(recurrence)}`,
    when?.time && `${MARKS.time} ${when.time}`,
    when && `${MARKS.due} ${when.date}`,
    completedAt !== null && `${MARKS.done} ${clock.wallClock(completedAt).date}`,
  ];
  return words.filter(Boolean).join(' ');
}

/** Writes a rule in words if they give the very same rule, and otherwise as an RRULE. */
function repeatWords({ rule, from }: Recurrence): string {
  const words = parseRule(rule).map(patternWords).unwrapOr(undefined);
  const text = parsePattern(words ?? '')?.rule === rule ? `every ${words ?? ''}` : rule;
  return from === 'COMPLETION' ? `${text} when done` : text;
}
