// The members of the released `icalendar` namespace.

export type { Setting } from '../features/todo-files/format.js';
export { readAlarm, alarmLines, readDuration } from '../features/todo-files/formats/icalendar/alarms.js';
export { CalendarZones } from '../features/todo-files/formats/icalendar/calendar-zones.js';
export type { Component } from '../features/todo-files/formats/icalendar/components.js';
export { firstOf, nameIn } from '../features/todo-files/formats/icalendar/components.js';
export type { Property } from '../features/todo-files/formats/icalendar/content-lines.js';
export {
  toProperty,
  propertiesOf,
  foldLine,
  withWholeCharacters,
  unescapeText,
  parameterOf,
  escapeText,
} from '../features/todo-files/formats/icalendar/content-lines.js';
export {
  remainingRule,
  type CalendarField,
  fieldLines,
  timeOf,
} from '../features/todo-files/formats/icalendar/field-lines.js';
export { readTime } from '../features/todo-files/formats/icalendar/read-time.js';
export { readTodo, isCancelled } from '../features/todo-files/formats/icalendar/read-todo.js';
export { writeZone } from '../features/todo-files/formats/icalendar/write-zone.js';
export { replaceLineBreaks } from '../features/todo-files/formats/text-lines.js';
export {
  parseTimestamp,
  compactTimestamp,
  type Timestamp,
} from '../features/todo-files/formats/timestamps.js';
export { Settler } from '../features/todo-files/import/settle.js';
export { Warnings } from '../features/todo-files/import/warnings.js';
