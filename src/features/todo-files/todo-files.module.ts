import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../compat/also-a-layer.js';
import { TodosModule } from '../todos/todos.module.js';
import { UsersModule } from '../users/index.js';
import { ExportService } from './export.service.js';
import { JsonExtras } from './export/json-extras.js';
import { ExtrasMatcher } from './import/extras-matcher.js';
import { ImportService } from './import/import.service.js';
import { TodoMatcher } from './import/todo-matcher.js';
import { TodoFilesResolver } from './api/todo-files.resolver.js';

@Module({
  imports: [TodosModule, UsersModule],
  providers: [TodoMatcher, ExtrasMatcher, JsonExtras, ImportService, ExportService, TodoFilesResolver],
  exports: [ImportService, ExportService],
})
@AlsoALayer
export class TodoFilesModule {}
