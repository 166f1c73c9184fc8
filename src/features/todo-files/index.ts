export { ExportService } from './export.service.js';
export { type CalendarObjects, ProvidesCalendarObjects } from './export/calendar-objects.js';
export type { Setting } from './format.js';
export {
  alarmLines,
  countsFromMorning,
  isPlainAlarm,
  isSnooze,
  readAlarm,
} from './formats/icalendar/alarms.js';
export { readTodo } from './formats/icalendar/read-todo.js';
export { ImportService } from './import/import.service.js';
export { Settler } from './import/settle.js';
export { Warnings } from './import/warnings.js';
