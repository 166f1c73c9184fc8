import { createReadStream } from 'node:fs';
import { buffer } from 'node:stream/consumers';
import { errAsync, ResultAsync } from 'neverthrow';
import type { ColumnChoice } from '../features/todo-files/format.js';
import type { Draft } from '../features/todo-files/import/draft.js';
import { MAX_FILE_BYTES, MAX_LARGE_FILE_BYTES } from '../features/todo-files/import/import-limits.js';
import type { ImportReport } from '../features/todo-files/import/import.service.js';
import { type FileOptions, understand, type Understood } from '../features/todo-files/import/understand.js';
import { errorMessage } from '../platform/results/startup-error.js';
import { formatCount } from '../platform/text/validation.js';
import type { CommandError, CommandResult } from './command.js';
import { ProgressLine } from './progress.js';

export interface ImportFlags extends Omit<FileOptions, 'onProgress'> {
  readonly user?: string;
  readonly column?: ColumnChoice;
  readonly header?: boolean;
  readonly dryRun?: boolean;
  readonly json?: boolean;
}

export function importFile(path: string, { column, header, ...others }: ImportFlags): CommandResult {
  const flags = {
    ...others,
    columns: (column ?? header) === undefined ? undefined : { ...column, hasHeader: header },
  };
  const { user, dryRun } = flags;
  if (user === undefined && !dryRun)
    return errAsync({ message: 'Say whose todos they are, with --user ALIAS.' });
  const progress = new ProgressLine();
  return readFile(path, flags.large ? MAX_LARGE_FILE_BYTES : MAX_FILE_BYTES)
    .andThen((bytes) =>
      user === undefined ? preview(bytes, flags, progress) : importFor(user, bytes, flags, progress),
    )
    .orTee(progress.clear);
}

/** Reads at most one byte past the limit, which is enough to refuse a huge file. */
function readFile(path: string, limit: number): ResultAsync<Buffer, CommandError> {
  return ResultAsync.fromPromise(buffer(createReadStream(path, { end: limit })), (error) => ({
    message: `Cannot read ${path}: ${errorMessage(error)}`,
  }));
}

/** Without a user there is no store to open, and times without a zone are taken as UTC. */
function preview(bytes: Buffer, flags: ImportFlags, progress: ProgressLine): CommandResult {
  const options = { ...flags, now: Date.now(), timeZone: 'UTC', onProgress: progress.update };
  return understand(bytes, options).map((file) => {
    progress.clear();
    const { format, drafts, deleted, warnings } = file;
    print({ format, imported: drafts.length, skipped: deleted, warnings: warnings.list() }, file, flags);
  });
}

function importFor(alias: string, bytes: Buffer, flags: ImportFlags, progress: ProgressLine): CommandResult {
  const loading = Promise.all([
    import('./with-app.js'),
    import('../features/todo-files/import/import.service.js'),
  ]);
  return ResultAsync.fromSafePromise(loading).andThen(([{ withUser }, { ImportService }]) =>
    withUser(alias, (app, user) =>
      app
        .get(ImportService)
        .import(user, bytes, { ...flags, onProgress: progress.update })
        .map((report) => {
          progress.clear();
          print(report, report.file, flags);
        }),
    ),
  );
}

function print(report: ImportReport, file: Understood, { json, dryRun }: ImportFlags): void {
  const { format, imported, skipped, warnings } = report;
  if (json) {
    console.log(
      JSON.stringify(
        { format, imported, skipped, warnings, todos: dryRun ? describe(file) : undefined },
        null,
        2,
      ),
    );
    return;
  }
  for (const { line, message } of warnings)
    console.error(line === null ? message : `Line ${line}: ${message}`);
  const todos = `${formatCount(imported)} ${imported === 1 ? 'todo' : 'todos'}`;
  console.log(
    `${dryRun ? 'Would import' : 'Imported'} ${todos} from ${format}, and ${dryRun ? 'skip' : 'skipped'} ${formatCount(skipped)}.`,
  );
}

/** Lists the todos for a dry run's JSON. `parent` is an index into the same array. */
function describe({ drafts }: Understood): object[] {
  const indexes = new Map<Draft | undefined, number>(drafts.map((draft, index) => [draft, index]));
  return drafts.map(
    ({ list, parent, content: { title, notes, priority, due, recurrence, tags, completedAt } }) => ({
      title,
      notes,
      completed: completedAt !== null,
      priority,
      due: due && { date: due.date, time: due.time, timeZone: due.timeZone },
      recurrence: recurrence && { rule: recurrence.rule, from: recurrence.from },
      tags,
      list: list?.name ?? null,
      parent: indexes.get(parent) ?? null,
    }),
  );
}
