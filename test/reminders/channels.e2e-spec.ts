import { randomUUID } from 'node:crypto';
import { newPushKeys } from '../../src/features/reminders/channels/channel.js';
import { DELIVERY_REPOSITORY } from '../../src/features/reminders/delivery/delivery.repository.js';
import { utcDate } from '../../src/calendar/wall-clock.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import type { TestApp } from '../../src/testing/test-app.js';
import { TestClock } from '../../src/testing/test-clock.js';
import { Person } from '../sharing/person.js';
import { badFields, startApp } from '../support/app.js';
import { eventually } from '../support/processes.js';
import { STORES } from '../support/stores.js';
import { claimsSignedBy, startReceiver, subscriber, type Answer, type Received } from './receiver.js';

let receiver: Awaited<ReturnType<typeof startReceiver>>;
beforeAll(async () => (receiver = await startReceiver()));
afterAll(() => receiver.close());

describe.each(STORES)('channels on %s', (kind) => {
  const clock = new TestClock();
  let app: TestApp;
  let ada: Person;

  beforeAll(async () => {
    const settings = {
      STRATA_PUSH_HOSTS: receiver.url,
      STRATA_NTFY_URL: `${receiver.url}/${kind}`,
      STRATA_NTFY_TOKEN: 'tk_secret',
    };
    app = await startApp(kind, { clock, settings });
  });
  afterAll(() => app.close());
  beforeEach(async () => (ada = await Person.on(app)));

  async function subscribe(person: Person, ...statuses: Answer[]) {
    const path = `/push/${randomUUID()}`;
    const browser = subscriber(receiver.url + path);
    receiver.statuses.set(path, statuses);
    await person.run('addPushSubscription', { input: browser.input });
    return {
      ...browser,
      all: () => receiver.at(path),
      nth: (index: number) => eventually(() => receiver.at(path)[index]),
    };
  }

  const queued = async () =>
    (await app.get(DELIVERY_REPOSITORY).earliest({ channelIds: [], hosts: [] }, 9))
      ._unsafeUnwrap()
      .filter(({ ownerId }) => ownerId === ada.id);

  const failure = (): Promise<string> =>
    eventually(async () => (await ada.run('notificationChannels')).lastFailure);

  it('pushes a message that the subscriber can decrypt, signed with the key that the API gives', async () => {
    const browser = await subscribe(ada);
    const todoId = await ada.add('😀'.repeat(1000), { due: { date: '2027-01-05' } });
    await ada.run('setReminders', { todoId, minutesBefore: [0] });
    clock.advance(DAY_MS);
    const request = await browser.nth(0);
    expect(browser.decrypt(request)).toMatchObject({
      kind: 'REMINDER',
      todoId,
      text: `${'😀'.repeat(299)}… (due 2027-01-05)`,
    });
    expect(request.body.length).toBeLessThanOrEqual(4096);
    expect(request.headers).toMatchObject({ ttl: '86400', 'content-encoding': 'aes128gcm' });
    const { pushPublicKey } = await ada.run('notificationChannels');
    expect(claimsSignedBy(pushPublicKey, request)).toMatchObject({
      aud: receiver.url,
      sub: expect.stringMatching(/^mailto:/),
    });
    expect(claimsSignedBy(newPushKeys().publicKey, request)).toBeUndefined();
  });

  it('posts JSON to ntfy, and keeps the topic out of the failure', async () => {
    const bob = await Person.on(app);
    receiver.statuses.set(`/${kind}/`, [403]);
    await ada.run('setNtfyTopic', { topic: 'hard-to-guess' });
    await bob.run('shareTodoList', { id: await bob.addList('Покупки 🛒'), alias: ada.alias });
    expect(await failure()).toMatch(/^Could not send to ntfy at \S+: it answered 403\.$/);
    const [{ body, headers }] = receiver.at(`/${kind}/`) as [Received];
    expect(JSON.parse(body.toString())).toEqual({
      topic: 'hard-to-guess',
      title: 'Invitation',
      message: `${bob.alias} invited you to the list Покупки 🛒`,
    });
    expect(headers.authorization).toBe('Bearer tk_secret');
    expect(await ada.run('setNtfyTopic')).toMatchObject({ ntfyTopic: null, lastFailure: null });
  });

  it('tries again soon, and then later', async () => {
    const browser = await subscribe(ada, 503, 429);
    await ada.run('sendTestNotification');
    for (const [status, pause] of [
      ['503', 5000],
      ['429', 15_000],
    ] as const) {
      await eventually(async () => (await failure()).includes(`answered ${status}`));
      expect(await queued()).toMatchObject([{ nextAt: clock.now() + pause }]);
      clock.advance(pause);
    }
    await eventually(async () => (await queued()).length === 0);
    expect(browser.all()).toHaveLength(3);
  });

  it.each<[number, Record<string, string>, number]>([
    [406, {}, 5000],
    [406, { 'retry-after': '7200' }, 7_200_000],
    [429, { date: 'Fri, 01 Jan 2021 10:00:00 GMT', 'retry-after': 'Fri, 01 Jan 2021 10:02:00 GMT' }, 120_000],
    [503, { 'retry-after': 'soon' }, 5000],
  ])('waits after %i with %j for %i ms', async (status, headers, pause) => {
    const browser = await subscribe(ada, { status, headers });
    await ada.run('sendTestNotification');
    await failure();
    expect(await queued()).toMatchObject([{ nextAt: clock.now() + pause }]);
    clock.advance(pause);
    await eventually(async () => (await queued()).length === 0);
    expect(browser.all()).toHaveLength(2);
  });

  it('holds back all messages to a device that asks for a pause, and none to another', async () => {
    const busy = await subscribe(ada, { status: 429, headers: { 'retry-after': '60' } });
    await ada.run('sendTestNotification');
    await failure();
    const other = await subscribe(ada);
    await ada.run('sendTestNotification');
    await other.nth(0);
    await eventually(async () => (await queued()).every(({ nextAt }) => nextAt === clock.now() + 60_000));
    expect(busy.all()).toHaveLength(1);
    clock.advance(60_000);
    await busy.nth(2);
  });

  it('signs the messages to one service with one token', async () => {
    const [first, second] = [await subscribe(ada), await subscribe(ada)];
    await ada.run('sendTestNotification');
    await ada.run('sendTestNotification');
    const requests = [await first.nth(0), await first.nth(1), await second.nth(1)];
    expect(new Set(requests.map(({ headers }) => headers.authorization)).size).toBe(1);
  });

  it.each(['docs', 'settings', 'v1'])('refuses the topic %s, which ntfy reserves', async (topic) => {
    expect(await badFields(ada.request('setNtfyTopic', { topic }))).toEqual(['topic']);
  });

  it.each([404, 410])('removes a subscription that answers %i', async (status) => {
    await subscribe(ada, status);
    await ada.run('sendTestNotification');
    expect(await failure()).toContain(`answered ${status}`);
    expect((await ada.run('notificationChannels')).pushDevices).toBe(0);
  });

  it('follows no redirect', async () => {
    await subscribe(ada, 307);
    await ada.run('sendTestNotification');
    expect(await failure()).toContain('answered 307');
    expect(receiver.at('/redirected')).toEqual([]);
  });

  it('lets a receiver that hangs delay nobody else', async () => {
    const bob = await Person.on(app);
    const [slow, quick] = [await subscribe(bob, 'hang'), await subscribe(ada)];
    const many = Array.from({ length: 10 }, (_, index) => `n${index}: sendTestNotification { id }`).join(' ');
    for (let round = 0; round < 12; round += 1) await bob.client.run(`mutation { ${many} }`);
    await ada.run('sendTestNotification');
    await quick.nth(0);
    expect(slow.all()).toHaveLength(1);
    await bob.run('removePushSubscription', { endpoint: slow.input.endpoint });
  });

  it('sends the reminders of the last day late, and only lists older ones', async () => {
    const browser = await subscribe(ada);
    for (const [title, days] of [
      ['Old', 1],
      ['Recent', 3],
    ] as const) {
      const todoId = await ada.add(title, { due: { date: utcDate(clock.now() + days * DAY_MS) } });
      await ada.run('setReminders', { todoId, minutesBefore: [0] });
    }
    clock.advance(3.5 * DAY_MS);
    expect(browser.decrypt(await browser.nth(0)).text).toMatch(/^Recent/);
    expect((await ada.run('notifications')).totalCount).toBe(2);
    expect(browser.all()).toHaveLength(1);
  });

  it('gives a browser to the user who has added it last', async () => {
    const [{ input }, bob] = [await subscribe(ada), await Person.on(app)];
    await bob.run('addPushSubscription', { input });
    expect((await bob.run('addPushSubscription', { input })).pushDevices).toBe(1);
    expect((await ada.run('notificationChannels')).pushDevices).toBe(0);
  });

  it('refuses other hosts, bad keys and bad topics', async () => {
    const input = {
      endpoint: 'http://127.0.0.1:1/x',
      p256dh: Buffer.alloc(65, 4).toString('base64'),
      auth: 'short',
    };
    expect(await badFields(ada.request('addPushSubscription', { input }))).toEqual([
      'endpoint',
      'p256dh',
      'auth',
    ]);
    expect(await badFields(ada.request('setNtfyTopic', { topic: '../admin' }))).toEqual(['topic']);
  });
});

it('takes no topic without an ntfy server, and limits tests', async () => {
  await using app = await startApp('memory');
  const ada = await Person.on(app);
  expect(await badFields(ada.request('setNtfyTopic', { topic: 'mine' }))).toEqual(['topic']);
  for (let sent = 0; sent < 200; sent += 1) await ada.client.run('mutation { sendTestNotification { id } }');
  expect(await ada.code('sendTestNotification')).toBe('RATE_LIMITED');
});
