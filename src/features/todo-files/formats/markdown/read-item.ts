import type { Instant } from '../../../../platform/time/clock.js';
import type { RecurrenceInput } from '../../../../calendar/recurrence.js';
import {
  type LocalDate,
  parseLocalDate,
  parseLocalTime,
  utcMidnight,
} from '../../../../calendar/wall-clock.js';
import type { FileTodo } from '../../format.js';
import { parseRecurrence } from '../csv/read-schedule.js';
import { parsePriority } from '../csv/values.js';
import { excerpt } from '../../../../platform/text/reading.js';
import type { ZoneClock } from '../../../../calendar/timestamps.js';
import type { DueDates } from '../todo-txt/due-dates.js';
import { readLineStart } from '../todo-txt/line-start.js';
import { fieldsOf, lineIdentity } from '../todo-txt/todo-txt.format.js';
import { takeMarks, unescapeMarks } from './marks.js';

/** Obsidian's themes put other signs than x into the box. Only a dash has a meaning of its own. */
const BOX = /^((?:[-*+]|\d{1,9}[.)])\s+)?\[(.)\](?:\s+|$)/u;

export function isCancelledItem(text: string): boolean {
  return BOX.exec(text)?.[2] === '-';
}

export function hasBox(text: string): boolean {
  return BOX.test(text) && !/^\[[^ xX]/.test(text);
}

/** Reads a list item, unless it is empty. Its text may have the words of todo.txt too. */
export function readItem(
  line: string,
  dates: DueDates,
  clock: ZoneClock,
): Omit<FileTodo, 'line'> | undefined {
  const [box = '', , sign = ' '] = (hasBox(line) && BOX.exec(line)) || [];
  if (box === line || /^(?:\W|\d+[.)])$/.test(line)) return undefined;
  const start = readLineStart(
    box === '' ? line : `- [${/[xX✓✔]/.test(sign) ? 'x' : ' '}] ${line.slice(box.length)}`,
  );
  const { rest, values, tags, leftovers } = takeMarks(start.body);
  const fields = fieldsOf({ ...start, body: rest }, dates.read, clock);
  const read = <Value>(
    name: keyof typeof values,
    what: string,
    parse: (text: string) => Value | undefined,
  ): Value | undefined => {
    const text = values[name];
    const value = text === undefined ? undefined : parse(text);
    if (text !== undefined && value === undefined)
      leftovers.push({ text: `${name}: ${text}`, reason: `Could not read ${excerpt(text)} as ${what}` });
    return value;
  };
  const dateOf = (name: 'due' | 'done' | 'created'): LocalDate | undefined =>
    read(name, 'a date', parseLocalDate);
  const startOf = (date: LocalDate | undefined): Instant | undefined =>
    date === undefined ? undefined : clock.instantOf({ clock: utcMidnight(date) });
  const date = dateOf('due');
  const time = read('time', 'the time of a due date', (text) => date && parseLocalTime(text));
  if (!/[ xX✓✔]/.test(sign))
    leftovers.push({ text: `Status: [${sign}]`, reason: 'A todo is either open or completed in Strata' });
  return {
    ...fields,
    identity: lineIdentity(line),
    title: unescapeMarks(fields.title) || start.body,
    tags: [...tags, ...(fields.tags ?? [])],
    priority: read('priority', 'a priority', parsePriority) ?? fields.priority,
    due: date === undefined ? fields.due : { date, time },
    recurrence: read('repeat', 'a rule', ruleOf) ?? fields.recurrence,
    completedAt: startOf(dateOf('done')),
    createdAt: startOf(dateOf('created')) ?? fields.createdAt,
    leftovers: [...leftovers, ...(fields.leftovers ?? [])],
  };
}

function ruleOf(text: string): RecurrenceInput | undefined {
  const phrase = text.replace(/ when done$/i, '');
  const recurrence = parseRecurrence(phrase);
  return recurrence && phrase !== text ? { ...recurrence, from: 'COMPLETION' } : recurrence;
}
