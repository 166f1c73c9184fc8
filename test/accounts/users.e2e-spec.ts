import { DAY_MS } from '../../src/platform/time/clock.js';
import {
  GraphqlClient,
  TEST_PASSWORD,
  TestClock,
  type SignedInClient,
  type TestApp,
} from '../../src/testing/index.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const SIGN_UP =
  'mutation ($input: CreateUserInput!) { signUp(input: $input) { user { alias name age role timeZone } } }';
const SIGN_IN =
  'mutation ($alias: String!, $password: String!) { signIn(alias: $alias, password: $password) { token } }';
const UPDATE =
  'mutation ($id: ID!, $input: UpdateUserInput!) { updateUser(id: $id, input: $input) { alias name age timeZone } }';
const CREATE_MANY = 'mutation ($inputs: [CreateUserInput!]!) { createUsers(inputs: $inputs) { alias } }';
const SET_ROLE = 'mutation ($id: ID!, $role: Role!) { setUserRole(id: $id, role: $role) { role } }';
const DELETE = 'mutation ($id: ID!) { deleteUser(id: $id) }';
const ME = '{ me { alias } }';

describe.each(STORES)('accounts on %s', (kind) => {
  const clock = new TestClock();
  let app: TestApp;
  let admin: SignedInClient;
  const signUp = (input: object) =>
    app.anonymous.request(SIGN_UP, { input: { password: TEST_PASSWORD, ...input } });

  beforeAll(async () => (app = await startApp(kind, { clock })));
  beforeEach(async () => (admin = await app.admin()));
  afterAll(() => app.close());

  it('signs up in any script, with a trimmed profile', async () => {
    const { data } = await signUp({ alias: ' 小明 ', name: ' Ming ', age: 0, timeZone: 'asia/shanghai' });
    expect(data.signUp.user).toEqual({
      alias: '小明',
      name: 'Ming',
      age: 0,
      role: 'MEMBER',
      timeZone: 'Asia/Shanghai',
    });
  });

  it('lists every bad field', async () => {
    const input = { alias: 'x', password: 'short', name: 'a\0', age: 151, timeZone: 'Mars/Olympus' };
    expect(await badFields(signUp(input))).toEqual(['alias', 'password', 'name', 'age', 'timeZone']);
  });

  it.each(['a'.repeat(33), 'a\nb', 'ad\u200Bmin', '\u3164\u3164', 'ab\uD800'])(
    'refuses the alias %j',
    async (alias) => {
      expect(await badFields(signUp({ alias }))).toEqual(['alias']);
    },
  );

  it('makes one account of Jürgen in every case and form', async () => {
    const codes = await Promise.all(
      ['Jürgen', 'jürgen', 'Ju\u0308rgen'].map((alias) => codeOf(signUp({ alias }))),
    );
    expect(codes.sort()).toEqual(['CONFLICT', 'CONFLICT', 'OK']);
    expect((await app.anonymous.signIn('JÜRGEN')).user.alias.toLowerCase()).toBe('jürgen');
  });

  it('tells apart passwords that share their first 72 bytes', async () => {
    const start = 'p'.repeat(72);
    await app.anonymous.signUp('long', `${start}1`);
    expect(await codeOf(app.anonymous.request(SIGN_IN, { alias: 'long', password: `${start}2` }))).toBe(
      'UNAUTHENTICATED',
    );
    expect(await codeOf(app.anonymous.request(SIGN_IN, { alias: 'long', password: `${start}1` }))).toBe('OK');
  });

  it('answers an unknown alias as it does a wrong password', async () => {
    const [unknown, wrong] = await Promise.all(
      ['nobody', 'admin'].map((alias) =>
        app.anonymous.request(SIGN_IN, { alias, password: 'wrong password' }),
      ),
    );
    expect(await codeOf(unknown!)).toBe('UNAUTHENTICATED');
    expect(unknown).toEqual(wrong);
  });

  it('ends one token at sign-out, and all of them at a change or reset of the password', async () => {
    const first = await app.signUp('changer');
    const [second, third] = [await app.anonymous.signIn('changer'), await app.anonymous.signIn('changer')];
    await first.run('mutation { signOut }');
    expect([await first.run(ME), await second.run(ME)]).toEqual([null, { alias: 'changer' }]);

    const change =
      'mutation ($old: String!) { changePassword(currentPassword: $old, newPassword: "a new one") { token } }';
    expect(await badFields(second.request(change, { old: 'not it' }))).toEqual(['currentPassword']);
    const renewed = new GraphqlClient(app.url, (await second.run(change, { old: TEST_PASSWORD })).token);
    expect([await second.run(ME), await third.run(ME), await renewed.run(ME)]).toEqual([
      null,
      null,
      { alias: 'changer' },
    ]);

    await admin.run(
      'mutation ($id: ID!) { resetPassword(id: $id, newPassword: "by the admin") { id } }',
      first.user,
    );
    expect(await renewed.run(ME)).toBeNull();
    expect((await app.anonymous.signIn('changer', 'by the admin')).user).toEqual(first.user);
  });

  it('lets a token last 30 days', async () => {
    const member = await app.signUp();
    clock.advance(30 * DAY_MS - 1);
    expect(await member.run(ME)).not.toBeNull();
    clock.advance(1);
    expect(await member.run(ME)).toBeNull();
  });

  it('updates only what is given, and clears only what can be cleared', async () => {
    const member = await app.signUp('editor');
    const update = (input: object) => member.request(UPDATE, { id: member.user.id, input });
    await update({ name: 'Ed', age: 40, timeZone: 'Europe/Paris' });
    const { data } = await update({ alias: 'EDITOR', age: null });
    expect(data.updateUser).toEqual({ alias: 'EDITOR', name: 'Ed', age: null, timeZone: 'Europe/Paris' });
    expect(await badFields(update({ alias: null, timeZone: null }))).toEqual(['alias', 'timeZone']);
    expect(await codeOf(update({ alias: 'Admin' }))).toBe('CONFLICT');
  });

  it('creates all of a class or none of it', async () => {
    const create = (...aliases: string[]) =>
      admin.request(CREATE_MANY, { inputs: aliases.map((alias) => ({ alias, password: TEST_PASSWORD })) });
    expect((await create('pupil1', 'pupil2', 'PUPIL1')).errors?.[0]?.extensions).toMatchObject({
      code: 'CONFLICT',
      fields: [{ path: 'inputs.2.alias' }],
    });
    expect(await badFields(create('x', 'pupil1', 'y'))).toEqual(['inputs.0.alias', 'inputs.2.alias']);
    expect((await create('pupil1', 'pupil2')).data.createUsers).toEqual([
      { alias: 'pupil1' },
      { alias: 'pupil2' },
    ]);
  });

  it('deletes a user with their token and alias', async () => {
    const member = await app.signUp('leaver');
    expect(await member.run(DELETE, member.user)).toBe(member.user.id);
    expect(await member.run(ME)).toBeNull();
    expect(await codeOf(signUp({ alias: 'leaver' }))).toBe('OK');
  });

  it('keeps the last admin, even when two step down at once', async () => {
    expect(await codeOf(admin.request(DELETE, admin.user))).toBe('CONFLICT');
    const other = await app.signUp();
    await admin.run(SET_ROLE, { id: other.user.id, role: 'ADMIN' });
    const codes = await Promise.all(
      [admin, other].map((client) =>
        codeOf(client.request(SET_ROLE, { id: client.user.id, role: 'MEMBER' })),
      ),
    );
    expect(codes.sort()).toEqual(['CONFLICT', 'OK']);
  });
});

it('refuses sign-up when it is closed, and still lets an admin create users', async () => {
  await using app = await startApp('memory', { settings: { STRATA_SIGNUP: 'closed' } });
  const input = { alias: 'ada', password: TEST_PASSWORD };
  expect(await codeOf(app.anonymous.request(SIGN_UP, { input }))).toBe('FORBIDDEN');
  expect(await (await app.admin()).run(CREATE_MANY, { inputs: [input] })).toEqual([{ alias: 'ada' }]);
});
