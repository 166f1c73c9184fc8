import { Test } from '@nestjs/testing';
import { err, ok, ResultAsync } from 'neverthrow';
import { ABORT_SIGNAL, Layer, token, type Reloadable, type Token } from './index.js';

const [A, B, C, D] = [token<string>('A'), token<string>('B'), token<string>('C'), token<string>('D')];
const LIVE = token<Reloadable<string>>('Live');
let log: string[];
let arrivals: (() => void)[];

beforeEach(() => {
  [log, arrivals] = [[], []];
  jest.useFakeTimers({ doNotFake: ['setImmediate', 'nextTick'] });
});
afterEach(() => {
  jest.useRealTimers();
  jest.restoreAllMocks();
});

const idle = () => new Promise(setImmediate);
const never = () => new Promise<never>(() => undefined);
const release = (name: string) => log.push(`-${name}`);

/** All the tokens here have one type, so the compiler can't follow the needs. */
type Unchecked = Layer<never, never, string>;

function resource(key: Token<string>, needs: Token<string>[] = []) {
  return Layer.scoped(key, needs, () => (log.push(`+${key.name}`), key.name), release) as Unchecked;
}

/** Ignores its signal, and arrives when the test says so. */
function hanging(key: Token<string>, needs: Token<string>[] = []) {
  const acquire = () => new Promise<string>((resolve) => arrivals.push(() => resolve(key.name)));
  return Layer.scoped(key, needs, acquire, release) as Unchecked;
}

/** Fails once its siblings are under way. */
const failing = (key: Token<string>) => Layer.fromFactory(key, [], () => idle().then(() => err('no')));

async function afterGrace<Value>(work: PromiseLike<Value>): Promise<Value> {
  const state = { settled: false };
  const result = Promise.resolve(work);
  void Promise.allSettled([result]).then(() => (state.settled = true));
  for (let round = 0; round < 20 && !state.settled; round += 1) {
    await idle();
    await jest.advanceTimersByTimeAsync(500);
  }
  return result;
}

async function arrive() {
  for (const arrival of arrivals) arrival();
  await idle();
}

describe('an acquire that hangs while its sibling fails', () => {
  const stuck = () => Layer.make(resource(A), hanging(B, [A]), resource(D, [B]));

  it.each<[string, () => Layer<never, unknown, never>]>([
    ['plain', () => stuck().and(failing(C))],
    ['both in an operator', () => stuck().and(failing(C)).mapError(String)],
    ['in a retry', () => stuck().retry({ retries: 3, delayMs: 1 }).and(failing(C))],
    ['in an orElse', () => stuck().orElse(stuck()).and(failing(C))],
    ['in a reloadable', () => stuck().reloadable(B, LIVE).and(failing(C))],
  ])('holds nothing up, and is released unused when it arrives: %s', async (_, layer) => {
    expect([await afterGrace(layer().build()), log]).toEqual([err('no'), ['+A', '-A']]);
    await arrive();
    expect([log, jest.getTimerCount()]).toEqual([['+A', '-A', '-B'], 0]);
  });

  it('holds up no plain module', async () => {
    const providers = [...stuck().toProviders(), ...failing(C).toProviders()];
    await expect(afterGrace(Test.createTestingModule({ providers }).compile())).rejects.toThrow('failed: no');
    expect(log).toEqual(['+A', '-A']);
  });

  it('is released before what it needs if it arrives promptly', async () => {
    const building = stuck().and(failing(C)).build();
    while (jest.getTimerCount() === 0) await idle();
    await jest.advanceTimersByTimeAsync(499);
    await arrive();
    expect([await building, log]).toEqual([err('no'), ['+A', '-B', '-A']]);
  });

  it('is acquired anew by a retry', async () => {
    const retried = hanging(B).and(failing(C)).retry({ retries: 1, delayMs: 0 });
    expect(await afterGrace(retried.build())).toEqual(err('no'));
    await arrive();
    expect(log).toEqual(['-B', '-B']);
  });

  it('goes on for another layer that shares it, while the fallback is built', async () => {
    const shared = hanging(A);
    const building = shared
      .and(
        shared
          .to(resource(B, [A]))
          .and(failing(C))
          .orElse(resource(B).and(resource(C))),
      )
      .build();
    while (log.length < 2) await idle();
    await arrive();
    const app = (await building)._unsafeUnwrap();
    expect([app.get(A), log]).toEqual(['A', ['+B', '+C']]);
    expect([await app.close(), log.slice(2)]).toEqual([ok(), ['-A', '-C', '-B']]);
  });

  it('has a failure of its late release reported', async () => {
    const onReleaseError = jest.fn();
    const acquire = () => new Promise<string>((resolve) => arrivals.push(() => resolve('a')));
    const late = Layer.scoped(A, [], acquire, () => err('stuck'));
    expect(await afterGrace(late.and(failing(C)).build({ onReleaseError }))).toEqual(err('no'));
    await arrive();
    expect(onReleaseError.mock.calls).toEqual([['stuck']]);
  });

  it('may as well be an observer', async () => {
    const observed = resource(A).tap(A, never).and(failing(C));
    expect([await afterGrace(observed.build()), log]).toEqual([err('no'), ['+A', '-A']]);
  });
});

const untilAborted = (signal: AbortSignal) =>
  new Promise<string>((_, reject) => signal.addEventListener('abort', () => reject(new Error('aborted'))));

describe('the signal', () => {
  it('ends an acquire at once, and the error stays that of the sibling', async () => {
    const polite = Layer.fromFactory(B, [ABORT_SIGNAL, A], untilAborted);
    expect([await Layer.make(resource(A), polite, failing(C)).build(), log]).toEqual([
      err('no'),
      ['+A', '-A'],
    ]);
  });

  it('does not abort after the service has arrived', async () => {
    const SIGNAL = token<AbortSignal>('Kept');
    const app = (await Layer.fromFactory(SIGNAL, [ABORT_SIGNAL], (signal) => signal).build())._unsafeUnwrap();
    const kept = app.get(SIGNAL);
    expect([await app.close(), kept.aborted]).toEqual([ok(), false]);
  });

  it('is given to no factory that does not list it', async () => {
    const factory = jest.fn(() => 'b');
    await Layer.make(resource(A), Layer.fromFactory(B, [A], factory))
      .build()
      .unwrapOr(undefined);
    expect(factory.mock.calls).toEqual([['A']]);
  });
});

it('closes during a reload that hangs', async () => {
  const source = Layer.fromFactory(C, [], () => (log.length > 1 ? 'again' : 'first'));
  const second = source.flatMap(C, [B], (turn) => (turn === 'first' ? resource(B) : hanging(B)));
  const app = (await resource(A).to(Layer.service(A).to(second).reloadable(B, LIVE)).build())._unsafeUnwrap();
  const reloading = app.get(LIVE).reload();
  await idle();
  expect([await afterGrace(app.close()), await reloading]).toEqual([ok(), ok()]);
  await arrive();
  expect(log).toEqual(['+A', '+B', '-B', '-A', '-B']);
});

describe('launch ends at SIGTERM', () => {
  const HOOKED = token<object>('Hooked');
  const failsAtAbort = (signal: AbortSignal) => ResultAsync.fromPromise(untilAborted(signal), String);

  it.each<[string, () => Layer<string, unknown, never>]>([
    ['an acquire that hangs', () => hanging(B, [A])],
    ['an acquire that throws at its signal', () => Layer.fromFactory(B, [ABORT_SIGNAL, A], untilAborted)],
    ['an acquire that fails at its signal', () => Layer.fromFactory(B, [ABORT_SIGNAL, A], failsAtAbort)],
    ['a hook that hangs', () => Layer.fromFactory(HOOKED, [A], () => ({ onModuleInit: never }))],
    ['a `ready` that hangs', () => Layer.service(A)],
  ])('during %s', async (_, layer) => {
    const on = jest.spyOn(process, 'on');
    const launched = resource(A)
      .to(layer())
      .launch({ ready: () => new ResultAsync(never()) });
    while (log.length === 0) await idle();
    await idle();
    on.mock.calls.find(([signal]) => signal === 'SIGTERM')![1]();
    expect([await afterGrace(launched), log]).toEqual([ok(), ['+A', '-A']]);
  });
});
