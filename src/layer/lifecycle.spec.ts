import { NestFactory } from '@nestjs/core';
import { Test } from '@nestjs/testing';
import { err, errAsync, ok } from 'neverthrow';
import { Layer, token, type Reloadable, type Token } from './index.js';

const [A, B, C] = [token<string>('A'), token<string>('B'), token<string>('C')];
const THIRTY_DAYS = 30 * 24 * 3_600_000;
let log: string[];
beforeEach(() => (log = []));
afterEach(() => jest.useRealTimers());

function resource(key: Token<string>, needs: Token<string>[] = [], name = key.name) {
  const acquire = () => (log.push(`+${name}`), name);
  return Layer.scoped(key, needs, acquire, () => log.push(`-${name}`));
}
const failing = (key: Token<string>, needs: Token<string>[] = []) =>
  Layer.fromFactory(key, needs, () => err('no'));

describe('scoped', () => {
  it('releases once, in reverse order', async () => {
    const app = (await Layer.make(resource(C, [B]), resource(A), resource(B, [A])).build())._unsafeUnwrap();
    expect([await app.close(), await app.close()]).toEqual([ok(), ok()]);
    expect(log).toEqual(['+A', '+B', '+C', '-C', '-B', '-A']);
  });

  it("releases at a Nest application's shutdown, and when its start-up fails", async () => {
    const compile = (layer: Layer<never, unknown, never>) =>
      Test.createTestingModule({ imports: [layer.toModule()] }).compile();
    await (await compile(resource(A) as never)).close();
    await expect(compile(Layer.make(resource(B), failing(C, [B])))).rejects.toThrow('A layer failed: no');
    expect(log).toEqual(['+A', '-A', '+B', '-B']);
  });

  it('waits for an acquisition under way when another layer fails, and releases it', async () => {
    const slow = Layer.scoped(
      A,
      [],
      () => new Promise<string>((resolve) => setTimeout(resolve, 5, 'a')),
      () => log.push('-A'),
    );
    expect(await Layer.make(slow, failing(B), resource(C, [A])).build()).toEqual(err('no'));
    expect(log).toEqual(['-A']);
  });

  it('releases when a provider that is no layer throws', async () => {
    const providers = [
      { provide: 'other', inject: [A], useFactory: () => Promise.reject(new Error('defect')) },
    ];
    const build = Layer.make(resource(A)).build({
      create: (module) =>
        NestFactory.createApplicationContext(
          { module: class Host {}, imports: [module], providers },
          { abortOnError: false, logger: false },
        ),
    });
    await expect(build).rejects.toThrow('defect');
    expect(log).toEqual(['+A', '-A']);
  });

  it('goes on after a release that fails, and reports it', async () => {
    const onReleaseError = jest.fn();
    const stuck = Layer.scoped(
      B,
      [A],
      () => 'b',
      () => err('stuck'),
    );
    const app = (
      await Layer.make(resource(A), stuck, resource(C, [B])).build({ onReleaseError })
    )._unsafeUnwrap();
    expect(await app.close()).toEqual(err(['stuck']));
    expect(onReleaseError.mock.calls).toEqual([['stuck']]);
    expect(log).toEqual(['+A', '+C', '-C', '-A']);
  });
});

describe('recovering', () => {
  const halfBuilt = () => resource(A).to(failing(B, [A]));

  it.each([
    ['orElse', () => halfBuilt().orElse(resource(B))],
    ['catchAll', () => halfBuilt().catchAll((error) => resource(B, [], error.replace('no', 'B')))],
  ])('%s releases the failed attempt before it builds the next', async (_, layer) => {
    const app = (await Layer.make(layer()).build())._unsafeUnwrap();
    expect([app.get(B), await app.close()]).toEqual(['B', ok()]);
    expect(log).toEqual(['+A', '-A', '+B', '-B']);
  });

  it('keeps a resource that the failed attempt shared with others', async () => {
    const shared = resource(A);
    const layer = shared.to(resource(C, [A])).and(shared.to(failing(B, [A])).orElse(resource(B)));
    const app = (await Layer.make(layer).build())._unsafeUnwrap();
    expect(log.toSorted()).toEqual(['+A', '+B', '+C']);
    expect(await app.close()).toEqual(ok());
    expect(log.filter((entry) => /^-[AC]/.test(entry))).toEqual(['-C', '-A']);
  });

  it('maps an error, or makes a defect of it that no fallback hides', async () => {
    expect(await Layer.make(failing(A).mapError((error) => ({ error }))).build()).toEqual(
      err({ error: 'no' }),
    );
    await expect(Layer.make(failing(A).orDie().orElse(resource(A))).build()).rejects.toThrow('no');
    expect(log).toEqual([]);
  });
});

describe('observing', () => {
  it.each([
    ['an Err', () => err('unhealthy')],
    ['a later Err', () => errAsync('unhealthy')],
  ])('fails and releases when tap returns %s', async (_, check: () => unknown) => {
    const layer = Layer.make(resource(A).tap(A, check), resource(B, [A]));
    expect([await layer.build(), log]).toEqual([err('unhealthy'), ['+A', '-A']]);
  });

  it('releases what tap refused before a retry', async () => {
    const checked = resource(A).tap(A, () => (log.length > 1 ? ok() : err('unhealthy')));
    const app = await Layer.make(checked.retry({ retries: 1, delayMs: 0 })).build();
    expect([app.isOk(), log]).toEqual([true, ['+A', '-A', '+A']]);
  });

  it("gives tapError's Err in the place of the error, and keeps the error at an Ok", async () => {
    expect(await Layer.make(failing(A).tapError(() => err('unlogged'))).build()).toEqual(err('unlogged'));
    expect(await Layer.make(failing(A).tapError(() => ok())).build()).toEqual(err('no'));
  });
});

describe('retry', () => {
  /** Gives the error, and the wait before each retry. */
  async function retried(schedule: Parameters<Layer<never, number, string>['retry']>[0]) {
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] });
    const times: number[] = [];
    const building = Layer.fromFactory(A, [], () => err(times.push(Date.now())))
      .retry(schedule)
      .build();
    while (times.length === 0) await new Promise(setImmediate);
    await jest.runAllTimersAsync();
    return {
      error: (await building)._unsafeUnwrapErr(),
      waits: times.slice(1).map((time, index) => time - times[index]!),
    };
  }

  it('backs off up to its cap, and gives the last error at its limit', async () => {
    expect(await retried({ retries: 4, delayMs: 100, factor: 3, maxDelayMs: 1000 })).toEqual({
      error: 5,
      waits: [100, 300, 900, 1000],
    });
  });

  it('waits longer than one timer can', async () => {
    expect((await retried({ retries: 2, delayMs: THIRTY_DAYS })).waits).toEqual([
      THIRTY_DAYS,
      2 * THIRTY_DAYS,
    ]);
  });

  it.each([
    ['retries', NaN],
    ['retries', -1],
    ['delayMs', NaN],
    ['delayMs', -1],
    ['delayMs', Infinity],
    ['factor', NaN],
    ['maxDelayMs', NaN],
    ['jitter', 2],
  ])('refuses a %s of %d', (name, value) => {
    expect(() => failing(A).retry({ retries: 1, delayMs: 1, [name]: value })).toThrow(`${name} must be`);
  });

  it('takes jitter off each wait', async () => {
    const random = jest.spyOn(Math, 'random');
    // Only the draw for each wait is fixed, because Nest makes its modules' ids from Math.random too.
    const when = () => {
      random.mockReturnValueOnce(0.5);
      return true;
    };
    expect((await retried({ retries: 2, delayMs: 100, jitter: 0.5, when })).waits).toEqual([75, 150]);
    random.mockRestore();
  });

  it('retries only the chosen errors', async () => {
    expect(await retried({ retries: 9, delayMs: 1, when: (error) => error < 2 })).toEqual({
      error: 2,
      waits: [1],
    });
  });

  it('releases each failed attempt, and stops at a success', async () => {
    const flaky = Layer.fromFactory(B, [A], () => (log.length < 3 ? err('no') : ok('b')));
    const app = await Layer.make(resource(A).to(flaky).retry({ retries: 9, delayMs: 0 })).build();
    expect([app._unsafeUnwrap().get(B), log]).toEqual(['b', ['+A', '-A', '+A']]);
  });

  it('stops waiting when another layer has failed', async () => {
    const patient = Layer.fromFactory(A, [], () => err('waiting')).retry({ retries: 1, delayMs: 3_600_000 });
    expect(await Layer.make(patient, failing(B)).build()).toEqual(err('no'));
  });
});

describe('reloadable', () => {
  const LIVE = token<Reloadable<number, string>>('Live');
  let broken: boolean;

  async function start(schedule?: { everyMs: number; onError: () => void }) {
    let builds = 0;
    broken = false;
    const N = token<number>('N');
    const layer = Layer.scoped(
      N,
      [],
      () => (broken ? err('no') : ok(++builds)),
      (build) => log.push(`-${build}`),
    );
    const app = (await layer.reloadable(N, LIVE, schedule).build())._unsafeUnwrap();
    return { app, live: app.get(LIVE) };
  }

  it('lets a call finish on the old instance, and then releases it', async () => {
    const { app, live } = await start();
    let finish = () => undefined as unknown;
    const call = live.use((build) => new Promise((resolve) => (finish = () => resolve(build))));

    expect(await live.reload()).toEqual(ok());
    expect([await live.use((build) => build), log]).toEqual([2, []]);
    finish();
    expect(await call).toBe(1);
    await new Promise(setImmediate);
    expect(log).toEqual(['-1']);
    expect([await app.close(), log]).toEqual([ok(), ['-1', '-2']]);
  });

  it('refuses to hand out the instance after it has closed', async () => {
    const { app, live } = await start();
    expect(await app.close()).toEqual(ok());
    await expect(live.use((build) => log.push(`used ${build}`))).rejects.toThrow('Live is closed');
    expect(() => live.current).toThrow('Live is closed');
    expect([await live.reload(), log]).toEqual([ok(), ['-1']]);
  });

  it('lets a call under way at shutdown begin another, and waits for both', async () => {
    const { app, live } = await start();
    const later = () => new Promise(setImmediate);
    const call = live.use(async () => {
      await later();
      void live.use(() => later().then(() => log.push('inner')));
    });
    expect([await app.close(), log]).toEqual([ok(), ['inner', '-1']]);
    await call;
  });

  it('keeps the old instance when a reload fails', async () => {
    const { live } = await start();
    broken = true;
    expect([await live.reload(), live.current, log]).toEqual([err('no'), 1, []]);
  });

  it('keeps to a schedule that is longer than one timer', async () => {
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] });
    await start({ everyMs: THIRTY_DAYS, onError: jest.fn() });
    await jest.advanceTimersByTimeAsync(THIRTY_DAYS - 1);
    expect(log).toEqual([]);
    await jest.advanceTimersByTimeAsync(THIRTY_DAYS + 1);
    expect(log).toEqual(['-1', '-2']);
  });

  it.each([0, -1, NaN, Infinity])('refuses to reload every %d ms', async (everyMs) => {
    await expect(start({ everyMs, onError: jest.fn() })).rejects.toThrow(
      new RangeError(`everyMs must be a finite number above 0, and is ${everyMs}.`),
    );
  });

  it('reloads on a schedule until it is closed', async () => {
    jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] });
    const onError = jest.fn();
    const { app, live } = await start({ everyMs: 1000, onError });
    await jest.advanceTimersByTimeAsync(2000);
    broken = true;
    await jest.advanceTimersByTimeAsync(1000);
    expect([live.current, onError.mock.calls]).toEqual([3, [['no']]]);
    expect([await app.close(), log, jest.getTimerCount()]).toEqual([ok(), ['-1', '-2', '-3'], 0]);
  });
});

describe('running', () => {
  it('disposes of a runtime at the end of its block', async () => {
    {
      await using app = (await Layer.make(resource(A)).build())._unsafeUnwrap();
      expect([app.get(A), log]).toEqual(['A', ['+A']]);
    }
    expect(log).toEqual(['+A', '-A']);
  });

  it('launches until a signal', async () => {
    const on = jest.spyOn(process, 'on');
    const ready = () => {
      setImmediate(() => {
        log.push('signal');
        on.mock.calls.find(([signal]) => signal === 'SIGTERM')![1]();
      });
      return ok();
    };
    expect(await Layer.make(resource(A)).launch({ ready })).toEqual(ok());
    expect(log).toEqual(['+A', 'signal', '-A']);
  });

  it('releases when a launch does not get ready', async () => {
    expect(await Layer.make(resource(A)).launch({ ready: () => err('port') })).toEqual(err('port'));
    expect(log).toEqual(['+A', '-A']);
  });
});
