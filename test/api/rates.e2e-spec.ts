import { TEST_PASSWORD, TestClock, type TestApp } from '../../src/testing/index.js';
import { codeOf, startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';
import { from, guess, signIn } from './forwarded-requests.js';

const ME = '{ me { id } }';
const BEHIND_A_PROXY = { STRATA_TRUSTED_PROXIES: 'loopback' };

it('limits requests per user and minute, over HTTP and sockets together', async () => {
  const clock = new TestClock();
  await using app = await startApp('memory', { clock, settings: { STRATA_REQUESTS_PER_MINUTE: '4' } });
  const [ada, bob] = [await app.signUp(), await app.signUp()];
  const socket = await connect(ada);
  for (const client of [ada, socket, ada, socket]) expect(await codeOf(client.request(ME))).toBe('OK');

  clock.advance(15_000);
  const refused = { code: 'RATE_LIMITED', limit: 'requestsPerMinute', retryAfterSeconds: 45 };
  expect(await ada.request(ME)).toMatchObject({ status: 429, errors: [{ extensions: refused }] });
  expect(await socket.request(ME)).toMatchObject({ errors: [{ extensions: refused }] });
  expect(await codeOf(bob.request(ME))).toBe('OK');
  clock.advance(45_000);
  expect(await codeOf(ada.request(ME))).toBe('OK');
});

it.each([
  ['ignored without a trusted proxy', {}, ['203.0.113.1', '203.0.113.2'], 'RATE_LIMITED'],
  ['counted behind one', BEHIND_A_PROXY, ['203.0.113.1', '203.0.113.2'], 'OK'],
  [
    'not taken from the client behind one',
    BEHIND_A_PROXY,
    ['192.0.2.1, 203.0.113.1', '192.0.2.2, 203.0.113.1'],
    'RATE_LIMITED',
  ],
  ['one for a whole IPv6 /64', BEHIND_A_PROXY, ['2001:db8::1', '2001:db8::2'], 'RATE_LIMITED'],
])('a forwarded address is %s', async (_, settings, addresses, second) => {
  await using app = await startApp('memory', { settings: { ...settings, STRATA_REQUESTS_PER_MINUTE: '1' } });
  expect([await from(addresses[0]!, app, ME), await from(addresses[1]!, app, ME)]).toEqual(['OK', second]);
});

describe.each(STORES)('signing in and up on %s', (kind) => {
  let clock: TestClock;
  let app: TestApp;
  const right = (address: string, alias = 'ada') =>
    from(address, app, `mutation { ${signIn(alias, TEST_PASSWORD)} }`);

  beforeEach(async () => {
    clock = new TestClock();
    app = await startApp(kind, { clock, settings: { ...BEHIND_A_PROXY, STRATA_SIGNUPS_PER_HOUR: '3' } });
    await Promise.all([app.signUp('ada'), app.signUp('bob')]);
  });
  afterEach(() => app.close());

  it('stops after ten wrong passwords, for that alias and address only, and for 15 minutes', async () => {
    expect(await guess(app, '203.0.113.1', 30)).toBe(10);
    expect([
      await right('203.0.113.1', 'ADA'),
      await right('203.0.113.2'),
      await right('203.0.113.1', 'bob'),
    ]).toEqual(['RATE_LIMITED', 'OK', 'OK']);
    clock.advance(15 * 60_000);
    expect(await right('203.0.113.1')).toBe('OK');
  });

  it('gives a request with 40 aliased guesses no more than it counts', async () => {
    const fields = Array.from(
      { length: 40 },
      (_, index) => `a${index}: ${signIn('ada', index === 39 ? TEST_PASSWORD : 'wrong')}`,
    );
    const codes = [];
    // The first failure ends a request, as signIn is not nullable.
    for (let sent = 0; sent < 11; sent += 1)
      codes.push(await from('203.0.113.1', app, `mutation { ${fields.join(' ')} }`));
    expect(codes).toEqual([...Array(10).fill('UNAUTHENTICATED'), 'RATE_LIMITED']);
  });

  it('counts each of the guesses that follow a right password in one request', async () => {
    const fields = `a: ${signIn('bob', TEST_PASSWORD)} b: ${signIn('ada', 'wrong')}`;
    for (let sent = 0; sent < 10; sent += 1) await from('203.0.113.1', app, `mutation { ${fields} }`);
    expect(await right('203.0.113.1')).toBe('RATE_LIMITED');
  });

  it('limits sign-ups per address and hour', async () => {
    await app.signUp();
    await expect(app.signUp()).rejects.toThrow('signUpsPerHour');
    clock.advance(3_600_000);
    expect((await app.signUp('late')).user.alias).toBe('late');
  });
});
