import type { TestApp, TestClock } from '../../../../src/testing/index.js';

export const ACCENTED_PASSWORD = 'пароль café 🔑';

const UPDATE = 'mutation ($id: ID!, $input: UpdateUserInput!) { updateUser(id: $id, input: $input) { id } }';
const DAY_MS = 86_400_000;
const FAILED_SIGN_INS = 10;

export async function writeAccounts(app: TestApp, clock: TestClock) {
  const admin = await app.admin();

  // This token runs out after the last write, so the recorded store still holds it.
  const today = clock.now();
  clock.set('2025-03-12T09:58:00Z');
  clock.advance(-30 * DAY_MS);
  const expired = await app.anonymous.signIn('admin');
  clock.advance(today - clock.now() + 60_000);

  const ada = await app.signUp('Ada');
  await ada.run(UPDATE, {
    id: ada.user.id,
    input: { name: 'Ada Lovelace', age: 36, timeZone: 'Europe/Berlin' },
  });
  const signedOut = await app.anonymous.signIn('ada');
  await signedOut.run('mutation { signOut }');

  clock.advance(60_000);
  const zhenya = await app.anonymous.signUp('Женя', ACCENTED_PASSWORD);
  await zhenya.run(UPDATE, { id: zhenya.user.id, input: { name: '王小明', age: 0, timeZone: 'Asia/Tokyo' } });

  const grace = await app.signUp('grace');
  await admin.run('mutation ($id: ID!) { setUserRole(id: $id, role: ADMIN) { id } }', { id: grace.user.id });
  await admin.run(
    'mutation { createUser(input: { alias: "locked", password: "correct horse battery" }) { id } }',
  );
  return { admin, ada, zhenya, grace, expired, signedOut };
}

export type People = Awaited<ReturnType<typeof writeAccounts>>;

/** Leaves a count of wrong passwords and one of sign-ups, and gives the user who signed up. */
export async function writeThrottles(app: TestApp) {
  for (let tries = 0; tries < FAILED_SIGN_INS; tries += 1) {
    await app.anonymous.request('mutation { signIn(alias: "locked", password: "a wrong one") { token } }');
  }
  return app.signUp('newcomer');
}
