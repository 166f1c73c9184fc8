import { alias, member, newUser, password, profile, words } from '../values.js';
import { anAlias, aUser, byId, page, type Recipe } from './choices.js';

export const ACCOUNTS: Record<string, Recipe> = {
  me: [1, () => ({})],
  user: [2, (context) => ({ id: aUser(context) })],
  users: [2, page],
  signUp: [0.3, ({ dice }) => ({ input: newUser(dice) })],
  signIn: [1, (context) => ({ alias: anAlias(context), password: password(context.dice) })],
  signOut: [1, () => ({})],
  changePassword: [
    1.5,
    ({ dice, actor }) => ({
      currentPassword: dice.mostly([actor?.password ?? ''], ['wrong']),
      newPassword: password(dice),
    }),
  ],
  resetPassword: [3, (context) => ({ id: aUser(context), newPassword: password(context.dice) })],
  createUser: [3, ({ dice }) => ({ input: newUser(dice) })],
  createUsers: [3, ({ dice }) => ({ inputs: dice.several(0, 3, () => newUser(dice)) })],
  updateUser: [
    4,
    (context) => ({
      id: aUser(context),
      input: { ...profile(context.dice), ...context.dice.some(0.4, { alias: alias(context.dice) }) },
    }),
  ],
  setUserRole: [3, (context) => ({ id: aUser(context), role: member(context.dice, 'Role') })],
  apiTokens: [1, () => ({})],
  createApiToken: [1.5, ({ dice }) => ({ name: words(dice, 1), scope: member(dice, 'TokenScope') })],
  revokeApiToken: [1, byId('ApiToken')],
  deleteUser: [1, (context) => ({ id: aUser(context) })],
};
