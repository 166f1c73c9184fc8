import { Injectable, Module } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { err, errAsync, ok, okAsync } from 'neverthrow';
import { Inject, Layer, token, WiringError } from './index.js';

interface Url {
  url: string;
}
interface Pool {
  pool: string;
}
interface Mailer {
  mailer: string;
}
const URL = token<Url>('Url');
const POOL = token<Pool>('Pool');
const MAILER = token<Mailer>('Mailer');

@Injectable()
class Accounts {
  constructor(@Inject(POOL) readonly pool: Pool) {}
}

@Injectable()
class Signups {
  constructor(readonly accounts: Accounts) {}
}

const url = (text = 'db') => Layer.fromValue(URL, { url: text });
const pool = Layer.fromFactory(POOL, [URL], ({ url }) => ({ pool: url }));
const mailer = Layer.fromFactory(MAILER, [URL], ({ url }) => ({ mailer: url }));

async function built<P>(layer: Layer<never, unknown, P>) {
  return (await layer.build())._unsafeUnwrap();
}

/** The tokens that a module which imports the layer can inject. */
async function visible(layer: Layer<never, unknown, never>) {
  const inject = [URL, POOL, MAILER].map((key) => ({ token: key, optional: true }));
  const module = await Test.createTestingModule({
    imports: [layer.toModule()],
    providers: [
      {
        provide: 'seen',
        inject,
        useFactory: (...all: (object | undefined)[]) => all.flatMap((one) => Object.keys(one ?? {})),
      },
    ],
  }).compile();
  return module.get<string[]>('seen');
}

describe('making a layer', () => {
  it('takes a value, a factory, and classes with their constructor tokens', async () => {
    await using app = await built(Layer.make(Signups, pool, Accounts, url()));
    expect(app.get(Signups).accounts).toBe(app.get(Accounts));
    expect(app.get(Accounts).pool).toEqual({ pool: 'db' });
  });

  it("puts a class under an interface's token", async () => {
    class FakePool implements Pool {
      pool = 'fake';
    }
    await using app = await built(Layer.fromClass(POOL, FakePool));
    expect(app.get(POOL)).toBeInstanceOf(FakePool);
  });

  it('takes an abstract class as a token', async () => {
    abstract class Sender {
      abstract readonly from: string;
    }
    class FakeSender extends Sender {
      from = 'fake';
    }
    @Injectable()
    class Welcomes {
      constructor(readonly sender: Sender) {}
    }
    await using app = await built(Layer.make(Welcomes, Layer.fromClass(Sender, FakeSender)));
    expect([app.get(Welcomes).sender.from, app.get(Sender).from]).toEqual(['fake', 'fake']);
  });

  it.each([
    ['a promise', () => Promise.resolve({ url: 'x' })],
    ['a Result', () => ok({ url: 'x' })],
    ['a ResultAsync', () => okAsync({ url: 'x' })],
    ['a promise of a Result', () => Promise.resolve(ok({ url: 'x' }))],
  ])('unwraps %s from a factory', async (_, factory) => {
    await using app = await built(Layer.fromFactory(URL, [], factory));
    expect(app.get(URL)).toEqual({ url: 'x' });
  });

  it('gives an Err as the error, and throws a defect on', async () => {
    expect(await Layer.fromFactory(URL, [], () => errAsync('no')).build()).toEqual(err('no'));
    const defective = Layer.fromFactory(URL, [], () => Promise.reject(new Error('defect')));
    await expect(defective.build()).rejects.toThrow('defect');
  });

  it('takes a class that forwards to a layer as that layer, and any other as a class', async () => {
    const adapted = new Proxy(class PoolModule {}, {
      has: (target, member) => member in target || member in pool,
      get: (target, member) => Reflect.get(member in target ? target : pool, member),
    }) as unknown as typeof pool;
    class Socket {
      static wiring = 'three-phase';
    }
    await using app = await built(Layer.make(adapted, url(), Socket));
    expect([app.get(POOL), app.get(Socket)]).toEqual([{ pool: 'db' }, expect.any(Socket)]);
  });

  it('names a constructor parameter that has no token', () => {
    @Injectable()
    class Forgetful {
      constructor(readonly pool: Pool) {}
    }
    expect(() => Layer.fromClass(Forgetful)).toThrow(/Parameter 1 of Forgetful has no token/);
  });
});

describe('composing', () => {
  it('hides what `to` and `provide` feed in, and keeps it with `andTo` and `passthrough`', async () => {
    expect(await visible(url().to(pool.and(mailer)))).toEqual(['pool', 'mailer']);
    expect(await visible(pool.provide(url()))).toEqual(['pool']);
    expect(await visible(url().andTo(pool))).toEqual(['url', 'pool']);
    expect(await visible(url().to(pool.passthrough()))).toEqual(['url', 'pool']);
  });

  it("shows only a module's exports", async () => {
    expect(
      await visible(Layer.module('Data', { providers: [pool, url(), mailer], exports: [POOL] })),
    ).toEqual(['pool']);
  });

  it('lets two layers each have their own hidden service', async () => {
    await using app = await built(url('a').to(pool).and(url('b').to(mailer)));
    expect([app.get(POOL), app.get(MAILER)]).toEqual([{ pool: 'a' }, { mailer: 'b' }]);
  });

  it('refuses a cycle, two layers for a token, and a gap, before it builds anything', async () => {
    const factory = jest.fn(() => ({ mailer: '' }));
    const witness = Layer.fromFactory(MAILER, [], factory);
    const circular = Layer.fromFactory(URL, [POOL], ({ pool }) => ({ url: pool }));
    const twin = Layer.fromValue(token<Url>('OtherUrl'), { url: '' });

    await expect(Layer.make(witness, pool, circular).build()).rejects.toThrow(
      'in a cycle: Pool -> Url -> Pool.',
    );
    await expect(Layer.make(witness, url(), url()).build()).rejects.toThrow('Two layers provide Url.');
    await expect(Layer.make(witness, pool, twin).build()).rejects.toThrow(
      new WiringError('No layer provides Url.'),
    );
    expect(factory).not.toHaveBeenCalled();
  });
});

describe('sharing', () => {
  const counted = () => {
    let builds = 0;
    return Layer.fromFactory(URL, [], () => ({ url: `build ${++builds}` }));
  };

  it('builds a layer that is used twice once, inside a retry too', async () => {
    const shared = counted();
    await using app = await built(shared.to(pool).and(shared.to(mailer).retry({ retries: 1, delayMs: 0 })));
    expect([app.get(POOL).pool, app.get(MAILER).mailer]).toEqual(['build 1', 'build 1']);
  });

  it('builds a fresh layer at each use', async () => {
    const fresh = counted().fresh();
    await using app = await built(fresh.to(pool).and(fresh.to(mailer)));
    expect([app.get(POOL).pool, app.get(MAILER).mailer].sort()).toEqual(['build 1', 'build 2']);
  });

  it('shares nothing between two builds', async () => {
    const shared = counted();
    await using first = await built(shared);
    await using second = await built(shared);
    expect([first.get(URL).url, second.get(URL).url]).toEqual(['build 1', 'build 2']);
  });

  it.each(['plain', 'inside an operator'])('builds independent layers concurrently: %s', async (how) => {
    const log: string[] = [];
    const slowly = async <Service>(service: Service) => {
      log.push('start');
      await new Promise(setImmediate);
      log.push('end');
      return service;
    };
    const both = Layer.fromFactory(URL, [], () => slowly({ url: '' })).and(
      Layer.fromFactory(POOL, [], () => slowly({ pool: '' })),
    );
    await using app = await built(how === 'plain' ? both : both.orDie());
    expect([app.get(URL), log]).toEqual([{ url: '' }, ['start', 'start', 'end', 'end']]);
  });
});

describe('deriving', () => {
  it('maps one service to another', async () => {
    const mapped = url().map(URL, POOL, ({ url }) => ({ pool: url.toUpperCase() }));
    await using app = await built(mapped);
    expect([app.get(POOL), await visible(mapped)]).toEqual([{ pool: 'DB' }, ['pool']]);
  });

  it('hands everyone the updated service', async () => {
    await using app = await built(
      Layer.make(
        pool,
        url().update(URL, ({ url }) => ({ url: `${url}?ssl` })),
      ),
    );
    expect([app.get(URL).url, app.get(POOL).pool]).toEqual(['db?ssl', 'db?ssl']);
  });

  it.each([
    ['memory', 'fake'],
    ['db', 'db'],
  ])("chooses a layer from another's output: %s", async (text, expected) => {
    const fake = Layer.fromValue(POOL, { pool: 'fake' });
    await using app = await built(
      url(text).flatMap(URL, [POOL], ({ url }) => (url === 'memory' ? fake : pool)),
    );
    expect(app.get(POOL).pool).toBe(expected);
  });

  it('lets tap see the service before its users do, and tapError the error', async () => {
    const log: unknown[] = [];
    const user = Layer.fromFactory(POOL, [URL], () => ({ pool: String(log.push('used')) }));
    await (
      await built(
        url()
          .tap(URL, (service) => log.push(service))
          .tapError(() => log.push('never'))
          .to(user),
      )
    )
      .close()
      .unwrapOr(0);
    const failed = await Layer.fromFactory(URL, [], () => err('no'))
      .tapError((error) => log.push(error))
      .build();
    expect([failed, log]).toEqual([err('no'), [{ url: 'db' }, 'used', 'no']]);
  });
});

describe('as a Nest module', () => {
  const overridden = (layer: Layer<never, unknown, never>) =>
    Test.createTestingModule({ imports: [layer.toModule()] })
      .overrideProvider(URL)
      .useValue({ url: 'override' })
      .compile();
  const real = jest.fn(() => ({ url: 'real' }));
  const source = Layer.fromFactory(URL, [], real);

  it.each([
    ['visible', source.andTo(pool)],
    ['hidden', source.to(pool)],
    ['visible inside an operator', source.andTo(pool).orDie()],
    ['hidden inside two operators', source.to(pool).retry({ retries: 1, delayMs: 0 }).orDie()],
    [
      'chosen by flatMap',
      Layer.fromValue(MAILER, { mailer: '' })
        .flatMap(MAILER, [URL], () => source)
        .to(pool),
    ],
  ])('lets overrideProvider replace a token that is %s, which is then never built', async (_, layer) => {
    expect((await overridden(layer)).get(POOL)).toEqual({ pool: 'override' });
    expect(real).not.toHaveBeenCalled();
  });

  it('takes its needs from ordinary modules, and has its lifecycle hooks called once', async () => {
    @Module({ providers: [{ provide: URL, useValue: { url: 'from Nest' } }], exports: [URL] })
    class UrlModule {}
    const onModuleInit = jest.fn();
    const hooked = Layer.fromFactory(POOL, [URL], ({ url }) => ({ pool: url, onModuleInit }));

    const module = await Test.createTestingModule({
      imports: [hooked.toModule({ imports: [UrlModule] })],
    }).compile();
    await module.init();

    expect(module.get(POOL).pool).toBe('from Nest');
    expect(onModuleInit).toHaveBeenCalledTimes(1);
  });
});

it('draws its graph without building it', () => {
  const data = Layer.module('Data', { providers: [Accounts, pool], exports: [Accounts] });
  const never = Layer.fromFactory(URL, [], () => Promise.reject(new Error('built')));
  expect(Layer.make(data, never).toMermaid().split('\n')).toEqual([
    'flowchart LR',
    '  s0["Url"]',
    '  subgraph Data',
    '    s1["Pool"]',
    '    s2["Accounts"]',
    '  end',
    '  s1 --> s0',
    '  s2 --> s1',
  ]);
});
