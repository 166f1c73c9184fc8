import { Module, type INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { err, errAsync, ResultAsync, type Result } from 'neverthrow';
import { FEATURES, StrataModule } from '../app.module.js';
import type { User } from '../features/users/user.js';
import { USER_REPOSITORY } from '../features/users/user.repository.js';
import { LayerFailure } from '../layer/index.js';
import type { CommandError, CommandResult } from './command.js';

/** Silences Nest's own reports, because a command prints why it could not start. */
export const QUIET = { abortOnError: false, logger: false } as const;

@Module({ imports: [StrataModule.forCore(), ...FEATURES] })
class CommandModule {}

/** Runs a command on an application, and closes that afterwards. */
export function withApp<App extends INestApplicationContext>(
  starting: Promise<App>,
  command: (app: App) => CommandResult,
): CommandResult {
  const run = async (app: App): Promise<Result<unknown, CommandError>> => {
    try {
      return await command(app);
    } finally {
      await app.close();
    }
  };
  return new ResultAsync(
    starting.then(run, (thrown: unknown) => {
      if (thrown instanceof LayerFailure) return err(thrown.error as CommandError);
      throw thrown;
    }),
  );
}

/** Runs a command as a user. It asks for no password, as whoever runs it can open the store anyway. */
export function withUser(
  alias: string,
  command: (app: INestApplicationContext, user: User) => CommandResult,
): CommandResult {
  return withApp(NestFactory.createApplicationContext(CommandModule, QUIET), (app) =>
    app
      .get(USER_REPOSITORY)
      .findAccountByAlias(alias)
      .andThen((account) =>
        account ? command(app, account.user) : errAsync({ message: `No user has the alias "${alias}".` }),
      ),
  );
}
