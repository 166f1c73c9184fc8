import { err, okAsync, Result } from 'neverthrow';
import { readConfig } from '../platform/config/config.js';
import { processEnvironment } from '../platform/config/environment.js';
import { errorMessage } from '../platform/results/startup-error.js';
import type { CommandError, CommandResult } from './command.js';

interface FileCommand {
  /** Tells the operator what to do instead if the store is PostgreSQL. */
  readonly onPostgres: string;
  /** Gives the start of the error message, which the reason follows. */
  readonly failure: (store: string) => string;
  readonly run: (store: string) => void;
}

/** Runs a command on the store's file, without the application, which would create and migrate it. */
export function withSqliteFile({ onPostgres, failure, run }: FileCommand): CommandResult {
  return readConfig(processEnvironment)
    .andThen(({ database }): Result<void, CommandError> => {
      if (database.kind === 'memory') return err({ message: 'The store is in memory, and has no file.' });
      if (database.kind === 'postgres') return err({ message: `The store is PostgreSQL. ${onPostgres}` });
      return Result.fromThrowable(run, (error) => ({
        message: `${failure(database.path)}: ${errorMessage(error)}`,
      }))(database.path);
    })
    .asyncAndThen(() => okAsync());
}
