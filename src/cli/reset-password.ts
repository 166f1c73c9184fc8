import { AuthService } from '../features/auth/auth.service.js';
import { randomPassword } from '../features/users/password-hasher.js';
import type { CommandResult } from './command.js';
import { withUser } from './with-app.js';

/** Generates the password, because one given as an argument would stay in the shell's history. */
export function resetPassword(alias: string): CommandResult {
  const password = randomPassword();
  return withUser(alias, (app, user) =>
    app
      .get(AuthService)
      .recover(user.alias, password)
      .map(() => console.log(`The new password of ${user.alias} is: ${password}`)),
  );
}
