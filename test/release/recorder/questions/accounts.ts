import { ACCENTED_PASSWORD } from '../history/accounts.js';
import { PAGE, type Interview } from '../interview.js';

const USER = '{ id alias name age role timeZone createdAt }';
const SIGN_IN = `mutation ($alias: String!, $password: String!) {
  signIn(alias: $alias, password: $password) { expiresAt user ${USER} }
}`;
const PASSWORD = 'correct horse battery';

export async function askAboutAccounts(interview: Interview) {
  for (const caller of ['admin', 'ada', 'zhenya', 'grace', 'newcomer', 'expired', 'signedOut']) {
    await interview.ask({ name: `who has the token "${caller}"`, caller, query: `{ me ${USER} }` });
  }
  const passwords = { admin: PASSWORD, ADA: PASSWORD, женя: ACCENTED_PASSWORD.normalize('NFD') };
  for (const [alias, password] of Object.entries(passwords)) {
    await interview.ask({ name: `signing in as ${alias}`, query: SIGN_IN, variables: { alias, password } });
  }
  for (const [name, code, alias, password] of [
    ['with a wrong password', 'UNAUTHENTICATED', 'grace', 'a wrong one'],
    ['as a deleted user', 'UNAUTHENTICATED', 'leaver', PASSWORD],
    ['after too many wrong passwords', 'RATE_LIMITED', 'locked', PASSWORD],
  ] as const) {
    await interview.askInVain(code, {
      name: `signing in ${name}`,
      query: SIGN_IN,
      variables: { alias, password },
    });
  }
  await interview.askInVain('RATE_LIMITED', {
    name: 'signing up after too many others',
    query: 'mutation { signUp(input: { alias: "late", password: "long enough" }) { expiresAt } }',
  });

  const users = await interview.ask({
    name: 'all users',
    caller: 'grace',
    query: `{ users { nodes ${USER} } }`,
  });
  await interview.ask({
    name: 'one user',
    caller: 'admin',
    query: `query ($id: ID!) { user(id: $id) ${USER} }`,
    variables: { id: users.nodes[2].id },
  });
  await interview.askForPages({
    name: 'users',
    caller: 'admin',
    query: `query ($after: String) { users(first: 4, after: $after) { ${PAGE} edges { node { alias } } } }`,
  });
  await interview.askInVain('FORBIDDEN', {
    name: 'all users, for a member',
    caller: 'ada',
    query: '{ users { totalCount } }',
  });
}
