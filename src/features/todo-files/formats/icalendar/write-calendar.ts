import type { Instant } from '../../../../platform/time/clock.js';
import type { ExportedTodo, ExportSetting, FileWriter } from '../../format.js';
import { compactTimestamp } from '../../../../calendar/timestamps.js';
import { alarmLines } from './alarms.js';
import { escapeText, foldLine } from '../../../../icalendar/content-lines.js';
import { fieldLines } from '../../../../icalendar/field-lines.js';
import { withEarlierStart } from './rule-start.js';
import { writeZone } from '../../../../icalendar/write-zone.js';

export function writeCalendar({ lists, now }: ExportSetting): FileWriter {
  const names = new Map<string | null, string>(lists.map(({ id, name }) => [id, name]));
  const zones = new Map<string, { first: Instant; last: Instant }>();
  let isEmpty = true;
  return {
    survey({ due }): void {
      isEmpty = false;
      if (due?.time == null || due.timeZone === 'UTC') return;
      const { first = due.at, last = due.at } = zones.get(due.timeZone) ?? {};
      zones.set(due.timeZone, { first: Math.min(first, due.at), last: Math.max(last, due.at) });
    },
    *start(): Generator<string> {
      yield 'BEGIN:VCALENDAR\r\nVERSION:2.0\r\nPRODID:-//Strata//Todos//EN\r\n';
      // A calendar must have a component, even when there are no todos.
      if (isEmpty) yield* writeZone('UTC', now, now, now);
      for (const [timeZone, { first, last }] of zones) yield* writeZone(timeZone, first, last, now);
    },
    todo: (todo) => linesOf(todo, names.get(todo.listId)).map(foldLine).join(''),
    end: () => ['END:VCALENDAR\r\n'],
  };
}

function linesOf(todo: ExportedTodo, list: string | undefined): string[] {
  const { due, recurrence, title, reminders = [] } = todo;
  const lines = [
    'BEGIN:VTODO',
    `UID:${todo.id}`,
    `CREATED:${compactTimestamp(todo.createdAt)}`,
    ...Object.values(fieldLines(todo)).flat(),
    ...(list === undefined ? [] : [`X-STRATA-LIST:${escapeText(list)}`]),
    ...(due ? reminders.flatMap((minutes) => alarmLines(minutes, due, title)) : []),
    'END:VTODO',
  ];
  return due && recurrence ? withEarlierStart(lines, due, recurrence) : lines;
}
