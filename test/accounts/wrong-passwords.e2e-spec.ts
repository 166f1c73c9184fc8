import { AuthService, UserService } from '../../src/index.js';
import { value } from '../../src/testing/contracts/contract.js';
import { TEST_PASSWORD, TestClock, type TestApp } from '../../src/testing/index.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const SIGN_IN =
  'mutation ($alias: String!, $password: String!) { signIn(alias: $alias, password: $password) { token } }';
const CHANGE =
  'mutation ($guess: String!) { changePassword(currentPassword: $guess, newPassword: "another one") { token } }';
const PUPILS = Array.from({ length: 40 }, (_, index) => `pupil${index}`);

const outcomeOf = ({ errors }: any): string =>
  errors?.[0].extensions.limit ?? errors?.[0].extensions.code ?? 'OK';
const tally = (outcomes: string[]) =>
  Object.fromEntries(
    outcomes.map((outcome) => [outcome, outcomes.filter((each) => each === outcome).length]),
  );

describe.each(STORES)('wrong passwords on %s', (kind) => {
  let clock: TestClock;
  let app: TestApp;
  const signIn = async (alias: string, password: string) =>
    outcomeOf(await app.anonymous.request(SIGN_IN, { alias, password }));
  const allAtOnce = async (aliases: string[], password: string) =>
    tally(await Promise.all(aliases.map((alias) => signIn(alias, password))));

  beforeEach(async () => (app = await startApp(kind, { clock: (clock = new TestClock()) })));
  afterEach(() => app.close());

  it('are limited over all aliases, sent at once too, for that address only and for 15 minutes', async () => {
    await app.signUp('ada');
    const aliases = Array.from({ length: 200 }, (_, index) => `nobody${index}`);
    expect(await allAtOnce(aliases, 'wrong')).toEqual({ UNAUTHENTICATED: 150, failedSignInsPerAddress: 50 });
    expect(await signIn('ada', TEST_PASSWORD)).toBe('failedSignInsPerAddress');
    expect((await app.get(AuthService).signIn('ada', TEST_PASSWORD, '203.0.113.2')).isOk()).toBe(true);
    clock.advance(15 * 60_000);
    expect(await signIn('ada', TEST_PASSWORD)).toBe('OK');
  });

  it('let a class of 40 mistype thrice each, and stay counted after the right ones', async () => {
    await Promise.all(PUPILS.map((alias) => app.signUp(alias)));
    expect(await allAtOnce([...PUPILS, ...PUPILS, ...PUPILS], 'wrong')).toEqual({ UNAUTHENTICATED: 120 });
    expect(await allAtOnce(PUPILS, TEST_PASSWORD)).toEqual({ OK: 40 });
    expect(await allAtOnce(PUPILS, 'wrong')).toEqual({ UNAUTHENTICATED: 30, failedSignInsPerAddress: 10 });
  });

  it.each(['changePassword', 'signIn'])(
    'to %s follow an account through its renamings',
    async (operation) => {
      const ada = await app.signUp('ada');
      const outcomes = [];
      for (const [index, guess] of [...Array<string>(10).fill('wrong'), TEST_PASSWORD].entries()) {
        const alias = `ada${index}`;
        await value(app.get(UserService).update(ada.user as never, ada.user.id, { alias }));
        outcomes.push(
          operation === 'signIn'
            ? await signIn(alias, guess)
            : outcomeOf(await ada.request(CHANGE, { guess })),
        );
      }
      const wrong = operation === 'signIn' ? 'UNAUTHENTICATED' : 'BAD_USER_INPUT';
      expect(outcomes).toEqual([...Array(10).fill(wrong), 'failedSignIns']);
    },
  );
});
