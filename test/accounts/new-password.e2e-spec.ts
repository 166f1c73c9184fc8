import { TEST_PASSWORD } from '../../src/testing/graphql-client.js';
import type { TestApp } from '../../src/testing/test-app.js';
import { TestClock } from '../../src/testing/test-clock.js';
import { subscriber } from '../reminders/receiver.js';
import { Person } from '../sharing/person.js';
import { codeOf, startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const SIGN_IN =
  'mutation ($alias: String!, $password: String!) { signIn(alias: $alias, password: $password) { token } }';
const NEW_PASSWORD = 'a new password';
/** No notification is made here, so nothing is sent to this address. */
const RECEIVER = 'http://127.0.0.1:1';

describe.each(STORES)('a new password on %s', (kind) => {
  let app: TestApp;

  beforeAll(async () => {
    const settings = { STRATA_PUSH_HOSTS: RECEIVER, STRATA_NTFY_URL: RECEIVER };
    app = await startApp(kind, { clock: new TestClock(), settings });
  });
  afterAll(() => app.close());

  const signIn = ({ alias }: Person, password: string) =>
    codeOf(app.anonymous.request(SIGN_IN, { alias, password }));
  const reset = async ({ id }: Person) =>
    (await app.admin()).run(`mutation { resetPassword(id: "${id}", newPassword: "${NEW_PASSWORD}") { id } }`);
  const change = ({ client }: Person) =>
    client.run(
      `mutation { changePassword(currentPassword: "${TEST_PASSWORD}", newPassword: "${NEW_PASSWORD}") { token } }`,
    );

  async function lockOut(person: Person) {
    for (let tries = 0; tries < 10; tries += 1) expect(await signIn(person, 'wrong')).toBe('UNAUTHENTICATED');
    expect(await signIn(person, NEW_PASSWORD)).toBe('RATE_LIMITED');
  }

  it("lifts that user's lockout each time that an admin sets it, and counts afresh", async () => {
    const [ada, bob] = [await Person.on(app), await Person.on(app)];
    await lockOut(bob);
    for (let round = 0; round < 2; round += 1) {
      await lockOut(ada);
      await reset(ada);
      expect(await signIn(ada, NEW_PASSWORD)).toBe('OK');
    }
    expect(await signIn(bob, TEST_PASSWORD)).toBe('RATE_LIMITED');
  });

  it.each([
    ['changed', change],
    ['reset', reset],
  ])("ends that user's devices and topic when it is %s", async (_how, replace) => {
    const [ada, bob] = [await Person.on(app), await Person.on(app)];
    for (const person of [ada, bob]) {
      await person.run('addPushSubscription', { input: subscriber(`${RECEIVER}/${person.id}`).input });
      await person.run('setNtfyTopic', { topic: person.id });
    }
    await replace(ada);
    const again = new Person(await app.anonymous.signIn(ada.alias, NEW_PASSWORD));
    expect(await again.run('notificationChannels')).toMatchObject({
      pushDevices: 0,
      ntfyTopic: null,
      lastFailure: expect.stringContaining('password'),
    });
    expect(await bob.run('notificationChannels')).toMatchObject({ pushDevices: 1, ntfyTopic: bob.id });
  });
});
