import { Housekeeping } from '../../src/platform/background/housekeeping.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { TestClock, type TestApp } from '../../src/testing/index.js';
import { Phone, vtodo } from '../caldav/phone.js';
import { Person } from '../sharing/person.js';
import { codeOf, startApp } from '../support/app.js';
import { connectTo } from '../support/schemas.js';
import { emptyStore, SQL_STORES, STORES } from '../support/stores.js';

const HOUR_MS = 3_600_000;
const SWEPT = [
  'todo_deletions',
  'todo_journal',
  'todo_completions',
  'notifications',
  'sessions',
  'caldav_objects',
];

/** `advance` sets the clock, and only `run` lets time pass. */
class MachineClock extends TestClock {
  private ran = 0;

  elapsed() {
    return this.ran;
  }

  run(milliseconds: number) {
    this.ran += milliseconds;
    this.advance(milliseconds);
  }
}

const sweep = (app: TestApp) => app.get(Housekeeping).sweepAll();

async function leaveTraces(app: TestApp) {
  const [ada, bob] = [await Person.on(app), await Person.on(app)];
  await ada.share(await ada.addList('Home'), bob);
  const id = await ada.add('Bins', { due: { date: '2027-01-04' }, recurrence: { rule: 'FREQ=DAILY' } });
  await ada.run('completeTodo', { id });
  const phone = await Phone.of(ada);
  await phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:Tea', 'LOCATION:Shed'));
  await phone.send('DELETE', 'inbox/a.ics');
  return { ada, phone };
}

describe.each(STORES)('a clock that jumps 100 days ahead for an hour, on %s', (kind) => {
  it('leaves tokens, history, the trash and what CalDAV keeps of it', async () => {
    const clock = new MachineClock();
    await using app = await startApp(kind, { clock });
    const { ada, phone } = await leaveTraces(app);
    const activity = await ada.activity();
    clock.advance(100 * DAY_MS);
    await sweep(app);
    clock.run(HOUR_MS);
    await sweep(app);
    clock.advance(-100 * DAY_MS);
    expect(await ada.activity()).toEqual(activity);
    await ada.undo((await ada.run('activity')).nodes[0].operationId);
    expect(await phone.get('inbox/a.ics')).toContain('LOCATION:Shed');
  });

  it('locks nobody out for longer', async () => {
    const clock = new MachineClock();
    const settings = { STRATA_SIGNUPS_PER_HOUR: '2', STRATA_REQUESTS_PER_MINUTE: '40' };
    await using app = await startApp(kind, { clock, settings });
    const { alias } = (await app.signUp()).user;
    const guess = () =>
      codeOf(app.anonymous.request(`mutation { signIn(alias: "${alias}", password: "wrong") { token } }`));
    clock.advance(100 * DAY_MS);
    await Promise.all([app.signUp(), app.signUp()]);
    const codes = [];
    for (let tries = 0; tries < 41; tries += 1) codes.push(await guess());
    expect([codes[0], codes[20], codes[40]]).toEqual(['UNAUTHENTICATED', 'RATE_LIMITED', 'RATE_LIMITED']);
    clock.advance(-100 * DAY_MS);
    await expect(app.anonymous.signIn(alias)).resolves.toBeDefined();
    await expect(app.signUp()).resolves.toBeDefined();
  });
});

describe.each(SQL_STORES)('a start with the clock 400 days ahead, on %s', (kind) => {
  async function prepare() {
    const [clock, url] = [new MachineClock(), await emptyStore(kind)];
    const start = () => startApp('memory', { clock, settings: { DATABASE_URL: url } });
    const rows = async () => {
      await using source = await connectTo(url);
      return await Promise.all(SWEPT.map((table) => source.manager.count(table)));
    };
    const runFor = async (milliseconds: number) => {
      await using app = await start();
      await sweep(app);
      clock.run(milliseconds);
      await sweep(app);
    };
    {
      await using app = await start();
      await leaveTraces(app);
    }
    const before = await rows();
    expect(before).not.toContain(0);
    return { clock, start, rows, runFor, before };
  }

  it('sweeps nothing at first, and catches up once it has run for six days', async () => {
    const { clock, rows, runFor, before } = await prepare();
    clock.advance(400 * DAY_MS);
    await runFor(2 * DAY_MS);
    expect(await rows()).toEqual(before);
    for (let times = 0; times < 2; times += 1) await runFor(2 * DAY_MS);
    expect(await rows()).toEqual(SWEPT.map(() => 0));
  });

  it('does not believe a jump that comes as an earlier one is believed', async () => {
    const { clock, rows, runFor, before } = await prepare();
    clock.advance(DAY_MS);
    await runFor(3 * DAY_MS - HOUR_MS);
    clock.advance(400 * DAY_MS);
    await runFor(2 * HOUR_MS);
    expect(await rows()).toEqual(before);
  });

  it('counts a day once, though two instances run', async () => {
    const { clock, start, rows, before } = await prepare();
    clock.advance(400 * DAY_MS);
    await using first = await start();
    await using second = await start();
    clock.run(2 * DAY_MS);
    for (const app of [first, second, first]) await sweep(app);
    expect(await rows()).toEqual(before);
  });
});
