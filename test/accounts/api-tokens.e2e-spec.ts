import { API_TOKEN_REPOSITORY, TodosModule } from '../../src/index.js';
import {
  GraphqlClient,
  TEST_PASSWORD,
  TestClock,
  type SignedInClient,
  type TestApp,
} from '../../src/testing/index.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { eventually } from '../support/processes.js';
import { connect } from '../support/sockets.js';
import { emptyStore, STORES } from '../support/stores.js';

const CREATE = `mutation ($name: String! = "Phone", $expiresAt: DateTime) {
  createApiToken(name: $name, expiresAt: $expiresAt) { token apiToken { id } } }`;
const LISTS = '{ todoLists { id } }';
const CHANGE_PASSWORD = `mutation { changePassword(currentPassword: "${TEST_PASSWORD}", newPassword: "${TEST_PASSWORD}") { token } }`;

describe.each(STORES)('an API token on %s', (kind) => {
  const clock = new TestClock();
  let apps: TestApp[];
  let ada: SignedInClient;
  beforeAll(async () => {
    const settings = { DATABASE_URL: await emptyStore(kind) };
    apps = [await startApp('memory', { clock, settings })];
    if (kind === 'postgres') apps.push(await startApp('memory', { clock, settings }));
  });
  beforeEach(async () => (ada = await apps[0]!.signUp()));
  afterAll(() => Promise.all(apps.map((app) => app.close())));

  /** On the other instance, where there is one. */
  async function script(variables?: Record<string, unknown>) {
    const { token, apiToken } = await ada.run(CREATE, variables);
    return Object.assign(new GraphqlClient(apps.at(-1)!.url, token), apiToken as { id: string });
  }

  it("works on its user's todos, has a prefix, and is stored only as a hash", async () => {
    const phone = await script();
    await phone.run('mutation { createTodo(input: { title: "Tea" }) { id } }');
    expect(await ada.run('{ todos { nodes { title } } }')).toEqual({ nodes: [{ title: 'Tea' }] });
    expect(phone.token).toMatch(/^strata_api_[\da-f]{64}$/);
    const stored = (await apps[0]!.get(API_TOKEN_REPOSITORY).all(ada.user.id as never))._unsafeUnwrap();
    expect([stored.length, JSON.stringify(stored).includes(phone.token!.slice(-64))]).toEqual([1, false]);
  });

  it('has its sockets closed when it is revoked, while the others go on', async () => {
    const [revoked, kept] = [await script(), await script()];
    const sockets = [await connect(revoked), await connect(kept)];
    await ada.run('mutation ($id: ID!) { revokeApiToken(id: $id) }', { id: revoked.id });
    expect((await sockets[0]!.closed).code).toBe(4403);
    expect([await codeOf(revoked.request(LISTS)), await codeOf(sockets[1]!.request(LISTS))]).toEqual([
      'UNAUTHENTICATED',
      'OK',
    ]);
    expect(await ada.run('{ apiTokens { id } }')).toEqual([{ id: kept.id }]);
  });

  it.each(['changed', 'reset'])('ends when the password is %s', async (how) => {
    const phone = await script();
    const { closed } = await connect(phone);
    if (how === 'changed') await ada.run(CHANGE_PASSWORD);
    else
      await (
        await apps[0]!.admin()
      ).run(`mutation { resetPassword(id: "${ada.user.id}", newPassword: "${TEST_PASSWORD}") { id } }`);
    const again = await apps[0]!.anonymous.signIn(ada.user.alias);
    expect([
      (await closed).code,
      await codeOf(phone.request(LISTS)),
      await again.run('{ apiTokens { id } }'),
    ]).toEqual([4403, 'UNAUTHENTICATED', []]);
  });

  it('ends when it expires, and then leaves room for another', async () => {
    const phone = await script({ expiresAt: new Date(clock.now() + 1000).toISOString() });
    for (let made = 1; made < 50; made += 1) await script();
    expect([await codeOf(phone.request(LISTS)), await codeOf(ada.request(CREATE))]).toEqual([
      'OK',
      'LIMIT_EXCEEDED',
    ]);
    clock.advance(1000);
    expect([await codeOf(phone.request(LISTS)), await codeOf(ada.request(CREATE))]).toEqual([
      'UNAUTHENTICATED',
      'OK',
    ]);
  });

  it('needs a name, and an end that is still to come', async () => {
    expect(await badFields(ada.request(CREATE, { name: ' ', expiresAt: '2020-01-01T00:00:00Z' }))).toEqual([
      'name',
      'expiresAt',
    ]);
  });

  it('has its use noted once in ten minutes', async () => {
    const phone = await script();
    const markUsed = jest.spyOn(apps.at(-1)!.get(API_TOKEN_REPOSITORY), 'markUsed');
    for (const wait of [0, 600_000]) {
      clock.advance(wait);
      await phone.run(LISTS);
      await eventually(
        async () => Date.parse((await ada.run('{ apiTokens { lastUsedAt } }'))[0].lastUsedAt) === clock.now(),
      );
      await Promise.all([1, 2, 3].map(() => phone.run(LISTS)));
    }
    expect(markUsed).toHaveBeenCalledTimes(2);
    markUsed.mockRestore();
  });
});

it('counts for nothing while the feature is left out, and is ended by a password that is changed meanwhile', async () => {
  const settings = { DATABASE_URL: await emptyStore('sqlite') };
  await using all = await startApp('memory', { settings });
  await using without = await startApp('memory', { settings, features: [TodosModule] });
  const ada = await all.signUp();
  const { token } = await ada.run(CREATE);
  const codeOn = ({ url }: TestApp) => codeOf(new GraphqlClient(url, token).request(LISTS));
  expect([await codeOn(all), await codeOn(without)]).toEqual(['OK', 'UNAUTHENTICATED']);
  await new GraphqlClient(without.url, ada.token).run(CHANGE_PASSWORD);
  expect(await codeOn(all)).toBe('UNAUTHENTICATED');
});
