export { ExportService } from './export.service.js';
export type { Setting } from './format.js';
export { alarmLines, readAlarm, readDuration } from './formats/icalendar/alarms.js';
export { CalendarZones } from './formats/icalendar/calendar-zones.js';
export { type Component, firstOf, nameIn } from './formats/icalendar/components.js';
export {
  escapeText,
  foldLine,
  parameterOf,
  propertiesOf,
  type Property,
  toProperty,
  unescapeText,
  withWholeCharacters,
} from './formats/icalendar/content-lines.js';
export { type CalendarField, fieldLines, remainingRule, timeOf } from './formats/icalendar/field-lines.js';
export { readTime } from './formats/icalendar/read-time.js';
export { isCancelled, readTodo } from './formats/icalendar/read-todo.js';
export { writeZone } from './formats/icalendar/write-zone.js';
export { replaceLineBreaks } from './formats/text-lines.js';
export { compactTimestamp, parseTimestamp, type Timestamp } from './formats/timestamps.js';
export { ImportService } from './import/import.service.js';
export { Settler } from './import/settle.js';
export { Warnings } from './import/warnings.js';
