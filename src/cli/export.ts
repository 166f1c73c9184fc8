import { ResultAsync } from 'neverthrow';
import { ExportService } from '../features/todo-files/export.service.js';
import type { FormatName } from '../features/todo-files/format.js';
import type { CommandResult } from './command.js';
import { Spool } from './spool.js';
import { withUser } from './with-app.js';

export interface ExportFlags {
  readonly user: string;
  readonly format: FormatName;
}

/** Prints a user's todos. They are spooled first, so that a slow reader never holds the user's lock. */
export function exportFile({ user: alias, format }: ExportFlags): CommandResult {
  const spool = new Spool();
  const run = async (): Promise<Awaited<CommandResult>> => {
    try {
      const exported = await withUser(alias, (app, user) =>
        app.get(ExportService).stream(user, format, (piece) => spool.add(piece)),
      );
      if (exported.isOk()) await spool.copyTo(process.stdout);
      return exported;
    } finally {
      await spool.close();
    }
  };
  return new ResultAsync(run());
}
