// The mapping between todos and iCalendar, for a feature that speaks it too. The package exports it as `icalendar`.
export type { Setting } from './format.js';
export { readAlarm, alarmLines, readDuration } from './formats/icalendar/alarms.js';
export { CalendarZones } from './formats/icalendar/calendar-zones.js';
export type { Component } from './formats/icalendar/components.js';
export { firstOf, nameIn } from './formats/icalendar/components.js';
export type { Property } from './formats/icalendar/content-lines.js';
export {
  toProperty,
  propertiesOf,
  foldLine,
  withWholeCharacters,
  unescapeText,
  parameterOf,
  escapeText,
} from './formats/icalendar/content-lines.js';
export { remainingRule, type CalendarField, fieldLines, timeOf } from './formats/icalendar/field-lines.js';
export { readTime } from './formats/icalendar/read-time.js';
export { readTodo, isCancelled } from './formats/icalendar/read-todo.js';
export { writeZone } from './formats/icalendar/write-zone.js';
export { replaceLineBreaks } from './formats/text-lines.js';
export { parseTimestamp, compactTimestamp, type Timestamp } from './formats/timestamps.js';
export { Settler } from './import/settle.js';
export { Warnings } from './import/warnings.js';
