import type { SignedInClient, TestApp, TestClock } from '../../../../src/testing/index.js';

export const ALIASES = ['olga', 'piet', 'dave', 'quinn'] as const;
export type Alias = (typeof ALIASES)[number];

/** The users who try what 0.2.0 added. They are new ones, so that the questions of 0.1.0 still fit the others. */
export async function startHousehold(app: TestApp, clock: TestClock) {
  const admin = await app.anonymous.signIn('admin');
  const inputs = ALIASES.map((alias) => ({
    alias,
    password: 'correct horse battery',
    timeZone: 'Europe/Amsterdam',
  }));
  await admin.run('mutation ($inputs: [CreateUserInput!]!) { createUsers(inputs: $inputs) { id } }', {
    inputs,
  });
  const users = { admin } as Record<Alias | 'admin', SignedInClient>;
  for (const alias of ALIASES) users[alias] = await app.anonymous.signIn(alias);

  function mutate(caller: Alias | 'admin', field: string) {
    clock.advance(1000);
    return users[caller].run(`mutation { ${field} }`);
  }
  const idOf = async (caller: Alias | 'admin', call: string): Promise<string> =>
    (await mutate(caller, `${call} { id }`)).id;
  const create = (caller: Alias, title: string, more = '') =>
    idOf(caller, `createTodo(input: { title: "${title}" ${more} })`);

  const shared = await idOf('olga', 'createTodoList(name: "Flat")');
  await idOf('olga', `renameTodoList(id: "${shared}", name: "Household")`);
  for (const [alias, role] of Object.entries({ piet: 'EDITOR', dave: 'VIEWER', quinn: 'EDITOR' }))
    await idOf('olga', `shareTodoList(id: "${shared}", alias: "${alias}", role: ${role})`);
  for (const alias of ['piet', 'dave'] as const)
    await idOf(alias, `answerInvitation(listId: "${shared}", accept: true)`);

  return { url: app.url, users, shared, mutate, idOf, create };
}

export type Household = Awaited<ReturnType<typeof startHousehold>>;
