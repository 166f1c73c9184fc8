export { ExportService } from './export.service.js';
export { ImportService } from './import/import.service.js';
export { TodoMatcher } from './import/todo-matcher.js';
export { TodoFilesModule } from './todo-files.module.js';
export * as icalendar from './icalendar.js';
