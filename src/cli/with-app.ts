import { err, errAsync, ResultAsync, type Result } from 'neverthrow';
import { AppLayer } from '../app.module.js';
import type { Runtime } from '../layer/index.js';
import type { User } from '../features/users/user.js';
import { USER_REPOSITORY } from '../features/users/user.repository.js';
import type { CommandError, CommandResult } from './command.js';

export type AppServices = typeof AppLayer extends { types?: (provides: infer Provides) => unknown }
  ? Provides
  : never;

/** Runs a command on the application's services, with no server, and releases them afterwards. */
function withApp(command: (app: Runtime<AppServices>) => CommandResult): CommandResult {
  const run = async (): Promise<Result<unknown, CommandError>> => {
    const built = await AppLayer.build();
    if (built.isErr()) return err(built.error);
    await using app = built.value;
    return await command(app);
  };
  return new ResultAsync(run());
}

/** Whoever can run a command can open the store, and so may act as any user. */
export function withUser(
  alias: string,
  command: (app: Runtime<AppServices>, user: User) => CommandResult,
): CommandResult {
  return withApp((app) =>
    app
      .get(USER_REPOSITORY)
      .findAccountByAlias(alias)
      .andThen((account) =>
        account ? command(app, account.user) : errAsync({ message: `No user has the alias "${alias}".` }),
      ),
  );
}
