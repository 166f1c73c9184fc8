// The members of the released `icalendar` namespace.

import type { ExportedTodo } from '../features/todo-files/format.js';
import { type CalendarField, fieldLines as linesOfFields } from '../icalendar/field-lines.js';

export type { Setting } from '../features/todo-files/format.js';
export { readAlarm, alarmLines } from '../features/todo-files/formats/icalendar/alarms.js';
export { CalendarZones } from '../icalendar/calendar-zones.js';
export type { Component } from '../icalendar/components.js';
export { firstOf, isCancelled, nameIn } from '../icalendar/components.js';
export type { Property } from '../icalendar/content-lines.js';
export {
  toProperty,
  propertiesOf,
  foldLine,
  withWholeCharacters,
  unescapeText,
  parameterOf,
  escapeText,
} from '../icalendar/content-lines.js';
export { remainingRule, type CalendarField, timeOf } from '../icalendar/field-lines.js';
export { readDuration, readTime } from '../icalendar/read-time.js';
export { readTodo } from '../features/todo-files/formats/icalendar/read-todo.js';
export { writeZone } from '../icalendar/write-zone.js';
export { replaceLineBreaks } from '../platform/text/text-lines.js';
export { parseTimestamp, compactTimestamp, type Timestamp } from '../calendar/timestamps.js';
export { Settler } from '../features/todo-files/import/settle.js';
export { Warnings } from '../features/todo-files/import/warnings.js';

/** Keeps the released parameter type, so that an object literal with an `id` still compiles. */
export const fieldLines: (todo: ExportedTodo) => Record<CalendarField, string[]> = linesOfFields;
