import { Layer } from '../../layer/index.js';
import { ExportService } from './export.service.js';
import { ImportService } from './import/import.service.js';
import { TodoMatcher } from './import/todo-matcher.js';
import { TodoFilesResolver } from './api/todo-files.resolver.js';

export const TodoFilesModule = Layer.module('TodoFilesModule', {
  providers: [TodoMatcher, ImportService, ExportService, TodoFilesResolver],
  exports: [ImportService, ExportService],
});
