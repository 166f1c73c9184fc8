// Compiled by types.spec.ts and never run. Each `@ts-expect-error` is followed by what the error must say.
import { Injectable, type FactoryProvider, type INestApplicationContext } from '@nestjs/common';
import { err, ok, okAsync, type Result, type ResultAsync } from 'neverthrow';
import {
  ABORT_SIGNAL,
  Inject,
  Layer,
  token,
  type Reloadable,
  type Runtime,
  type Token,
} from '../../src/layer/index.js';
import type { Same } from '../../src/layer/types.js';

interface Url {
  url: string;
}
interface Pool {
  pool: string;
}
interface BigPool extends Pool {
  size: number;
}
const URL = token<Url>('Url');
const POOL = token<Pool>('Pool');

type Parts<L> = L extends Layer<infer Needs, infer Error, infer Provides> ? [Needs, Error, Provides] : never;
declare function is<Expected>(): <L>(
  layer: L & (Same<Parts<L>, Expected> extends true ? unknown : never),
) => void;
declare function fallible<Service, Error>(service: Service, error: Error): Result<Service, Error>;

@Injectable()
class Accounts {
  constructor(@Inject(POOL) readonly pool: Pool) {}
}

@Injectable()
export class Mistaken {
  // @ts-expect-error ParameterMustBe<Pool>
  constructor(@Inject(POOL) readonly url: Url) {}
}

const url = Layer.fromFactory(URL, [], () => fallible({ url: '' }, 'unset' as const));
const pool = Layer.scoped(
  POOL,
  [URL],
  ({ url }) => Promise.resolve(fallible({ pool: url }, 'down' as const)),
  () => 0,
);
const fake = Layer.fromValue(POOL, { pool: '' });

is<[never, never, Pool]>()(fake);
is<[never, never, Pool]>()(Layer.fromFactory(POOL, [], () => okAsync({ pool: '' })));
is<[Url, 'down', Pool]>()(pool);
is<[Pool, never, Accounts]>()(Layer.fromClass(Accounts));
// @ts-expect-error not assignable to parameter of type 'never'
is<[never, 'down', Pool]>()(pool);

declare function open(url: Url, signal: AbortSignal): Pool;
declare function openQuietly(url: Url, quiet?: boolean): Pool;
is<[Url, never, Pool]>()(Layer.fromFactory(POOL, [URL, ABORT_SIGNAL], open));
is<[Url, never, Pool]>()(Layer.fromFactory(POOL, [URL], openQuietly));
is<[Url | AbortSignal, never, Pool]>()(Layer.fromFactory(POOL, [URL, token<AbortSignal>('Own')], open));
export function poolFrom<Source>(key: Token<Source>): Layer<Source, never, Pool> {
  return Layer.fromFactory(POOL, [key], () => ({ pool: '' }));
}

// @ts-expect-error 'url' does not exist in type 'Pool'
Layer.fromValue(POOL, { url: '' });
// @ts-expect-error Property 'pool' is missing in type 'Url'
Layer.fromFactory(POOL, [URL], (wrong: Pool) => wrong);
// @ts-expect-error to type 'Built<
Layer.fromFactory(POOL, [URL], (url) => ok(url));
// @ts-expect-error 'typeof Accounts'
Layer.fromClass(URL, Accounts);

is<[Url, 'unset' | 'down', Url | Pool]>()(url.and(pool));
is<[never, 'unset' | 'down', Pool]>()(url.to(pool));
is<[never, 'unset' | 'down', Url | Pool]>()(url.andTo(pool));
is<[Url, 'down', Url | Pool]>()(pool.passthrough());
is<[never, 'unset' | 'down', Url | Pool | Accounts]>()(Layer.make(Accounts, pool, url));
is<[never, 'unset' | 'down', Accounts]>()(Layer.fromClass(Accounts).provide(url, pool));
is<[Url, 'down', Accounts]>()(Layer.module('Data', { providers: [Accounts, pool], exports: [Accounts] }));

// @ts-expect-error MissingLayerFor<Url>
Layer.make(Accounts, pool);
// @ts-expect-error MissingLayerFor<Pool>
Layer.make(Accounts, Layer.fromValue(token<BigPool>('BigPool'), { pool: '', size: 1 }));
// @ts-expect-error MissingLayerFor<Url>
Layer.fromClass(Accounts).provide(pool);
// @ts-expect-error MissingLayerFor<Url>
Layer.module('Data', { providers: [pool], exports: [URL] });
// @ts-expect-error MissingLayerFor<Url>
export const unbuildable = pool.build();
// @ts-expect-error MissingLayerFor<Url>
export const unlaunchable = pool.launch();
// @ts-expect-error MissingLayerFor<Url>
pool.toModule();

declare const adapted: typeof Accounts & Layer<Url, 'down', Pool>;
is<[never, 'unset' | 'down', Url | Pool]>()(Layer.make(adapted, url));
// @ts-expect-error MissingLayerFor<Url>
Layer.make(adapted);

is<[Url, never, Pool]>()(pool.orElse(fake));
is<[Url, number, Pool]>()(pool.mapError((error) => error.length));
is<[Url, never, Pool]>()(pool.orDie());
is<[Url, 7, Pool]>()(pool.catchAll(() => Layer.fromFactory(POOL, [URL], () => err(7 as const))));
is<[never, 'unset', Pool]>()(url.map(URL, POOL, ({ url }) => ({ pool: url })));
is<[never, 'unset' | 'down', Pool]>()(url.flatMap(URL, [POOL], ({ url }) => (url ? pool : fake)));

is<[Url, 'down' | 7, Pool]>()(pool.tap(POOL, () => Promise.resolve(fallible(0, 7 as const))));
is<[Url, 'down' | 7, Pool]>()(pool.tapError(() => err(7 as const)));
is<[Url, 'down', Pool]>()(pool.tap(POOL, console.log).tapError(() => okAsync()));
is<[Url, 'down', Pool]>()(pool.tap<Pool>(POOL, () => 0).tap(POOL, ({ pool }) => JSON.parse(pool)));

// @ts-expect-error 'Layer<never, "unset", Url>' is not assignable
pool.orElse(url);
// @ts-expect-error MissingLayerFor<Url>
fake.catchAll(() => pool);
// @ts-expect-error MissingLayerFor<Url>
fake.flatMap(POOL, [POOL], () => pool);
// @ts-expect-error MissingLayerFor<Url>
fake.update(URL, (same) => same);
// @ts-expect-error Property 'transient' does not exist on type '"down"'
pool.retry({ retries: 1, delayMs: 1, when: (error) => error.transient });

const LIVE = token<Reloadable<Pool, 'down'>>('Live');
is<[Url, 'down', Reloadable<Pool, 'down'>]>()(pool.reloadable(POOL, LIVE));
// @ts-expect-error not assignable to parameter of type 'never'
url.to(pool).reloadable(POOL, LIVE);

export const built: ResultAsync<Runtime<Pool>, 'unset' | 'down'> = url.to(pool).build();
export const got: ResultAsync<Pool, unknown> = built.map((app) => app.get(POOL));
// @ts-expect-error MissingLayerFor<Url>
export const hidden = built.map((app) => app.get(URL));

abstract class Mailer {
  constructor(@Inject(URL) readonly url: Url) {}
  abstract send(): void;
}
class SmtpMailer extends Mailer {
  send(): void {}
}

@Injectable()
class Signups {
  constructor(@Inject(Mailer) readonly mailer: Mailer) {}
}

@Injectable()
export class Unmailed {
  // @ts-expect-error ParameterMustBe<Mailer>
  constructor(@Inject(Mailer) readonly url: Url) {}
}

const mailer = Layer.fromClass(Mailer, SmtpMailer);
is<[Url, never, Mailer]>()(mailer);
is<[Url, never, Mailer]>()(mailer.update(Mailer, (same) => same));
is<[Mailer, never, Url]>()(Layer.fromFactory(URL, [Mailer], ({ url }) => url));
is<[Url, never, Mailer]>()(Layer.module('Mail', { providers: [mailer, Signups], exports: [Mailer] }));
export const sender: ResultAsync<Mailer, unknown> = url
  .to(mailer)
  .build()
  .map((app) => app.get(Mailer));
// @ts-expect-error Cannot assign an abstract constructor type
Layer.fromClass(Mailer);
// @ts-expect-error MissingLayerFor<Mailer>
Layer.make(Signups);

declare const nest: INestApplicationContext;
export const provider: FactoryProvider<Pool> = { provide: POOL, inject: [URL, Mailer], useFactory: open };
// @ts-expect-error Property 'url' does not exist on type 'Pool'
export const mistyped = nest.get(POOL).url;
