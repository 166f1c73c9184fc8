import { ExportService } from '../features/todo-files/export.service.js';
import type { FormatName } from '../features/todo-files/format.js';
import type { CommandResult } from './command.js';
import { withUser } from './with-app.js';

export interface ExportFlags {
  readonly user: string;
  readonly format: FormatName;
}

export function exportFile({ user: alias, format }: ExportFlags): CommandResult {
  return withUser(alias, (app, user) =>
    app
      .get(ExportService)
      .export(user, format)
      .map((pieces) => {
        for (const piece of pieces) process.stdout.write(piece);
      }),
  );
}
