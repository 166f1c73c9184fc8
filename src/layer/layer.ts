import type { DynamicModule, INestApplicationContext, ModuleMetadata, Provider, Type } from '@nestjs/common';
import { err, ok, ResultAsync } from 'neverthrow';
import { asDefect, attempt, supervise } from './attempt.js';
import { launch, type LaunchOptions } from './launch.js';
import { toMermaid } from './mermaid.js';
import { toNestModule } from './nest-module.js';
import { toNestProviders } from './nest-providers.js';
import type { Among, ErrorsOf, Needed, NeedsOf, Part, ProvidesOf, Tokens, Unmet } from './layer-types.js';
import { observed } from './observers.js';
import { wireParts } from './parts.js';
import type { BuildContext, Wiring } from './plan.js';
import { classRecipe, factoryRecipe } from './recipes.js';
import { assertReloadSchedule, type ReloadSchedule } from './reload-schedule.js';
import { startReloadable, type Reloadable } from './reloadable.js';
import { assertSchedule, retrying, type Schedule } from './retry.js';
import { build, type BuildOptions, type Runtime } from './runtime.js';
import { Scope } from './scope.js';
import type { Outcome } from './services.js';
import type { AnyToken } from './token.js';
import type { Built, ErrorOf, NothingMissing, ObserverError, ServicesOf, Without } from './types.js';
import { assertSupplied, beside, chain, exposing, fresh, grouped, identity } from './wiring.js';

type Closed<Needs, Error, Provides> = Layer<Needs, Error, Provides> & NoInfer<NothingMissing<Needs>>;

/**
 * A recipe that builds the services in `Provides` from those in `Needs`, or fails with an `Error`. Each
 * is a union, or `never` for none. Defining and combining layers builds nothing.
 */
export class Layer<out Needs, out Error, in Provides> {
  /** Carries the types. It does not exist at run time. */
  declare readonly types?: (provides: Provides) => [Needs, Error];

  private constructor(private readonly wiring: Wiring) {}

  /** @example Layer.fromValue(CLOCK, { now: () => Date.now() }) */
  static fromValue<Service>(key: AnyToken<Service>, service: NoInfer<Service>): Layer<never, never, Service> {
    return new Layer(factoryRecipe(key, [], () => ok(service)));
  }

  /**
   * Builds a class from the tokens of its constructor, under its own token or an interface's.
   * @example Layer.fromClass(MAILER, SmtpMailer)
   */
  static fromClass<Class extends Type>(type: Class): Layer<NeedsOf<Class>, never, InstanceType<Class>>;
  static fromClass<Service, Class extends Type<NoInfer<Service>>>(
    key: AnyToken<Service>,
    type: Class,
  ): Layer<NeedsOf<Class>, never, Service>;
  static fromClass(key: AnyToken<unknown>, type: Type = key as Type): Layer<unknown, never, unknown> {
    return new Layer(classRecipe(key, type));
  }

  /**
   * Calls a function with the services of `needs`. It may be async, and it may return a Result.
   * @example Layer.fromFactory(MAILER, [CONFIG], (config) => createMailer(config.smtpUrl))
   */
  static fromFactory<Service, const Keys extends Tokens, Returned extends Built<NoInfer<Service>>>(
    key: AnyToken<Service>,
    needs: Keys,
    factory: (...services: ServicesOf<Keys>) => Returned,
  ): Layer<Needed<Keys>, ErrorOf<Returned>, Service> {
    return new Layer(factoryRecipe(key, needs, factory));
  }

  /**
   * A factory for something that must be released: at shutdown, or when start-up fails later on.
   * @example Layer.scoped(POOL, [CONFIG], (config) => connect(config.url), (pool) => pool.end())
   */
  static scoped<Service, const Keys extends Tokens, Returned extends Built<NoInfer<Service>>>(
    key: AnyToken<Service>,
    needs: Keys,
    acquire: (...services: ServicesOf<Keys>) => Returned,
    release: (service: NoInfer<Service>) => unknown,
  ): Layer<Needed<Keys>, ErrorOf<Returned>, Service> {
    return new Layer(factoryRecipe(key, needs, acquire, release));
  }

  /** Needs these services and hands them on. It is the start of a `map` or `flatMap` over them. */
  static service<const Keys extends Tokens>(
    ...keys: Keys
  ): Layer<ServicesOf<Keys>[number], never, ServicesOf<Keys>[number]> {
    return new Layer(identity(keys));
  }

  /**
   * A feature, written like Nest's `@Module`. What its providers lack becomes its needs.
   * @example Layer.module('TodosModule', { providers: [TodoService, TodoResolver], exports: [TodoService] })
   */
  static module<const Parts extends readonly Part[], const Keys extends Tokens = []>(
    name: string,
    definition: {
      providers: Parts;
      exports?: Keys & NothingMissing<Without<ServicesOf<Keys>[number], ProvidesOf<Parts[number]>>>;
    },
  ): Layer<Unmet<Parts[number]>, ErrorsOf<Parts[number]>, ServicesOf<Keys>[number]> {
    return new Layer(grouped(exposing(wireParts(definition.providers), definition.exports ?? []), name));
  }

  /** Wires layers given in any order. A dependency that none of them provides is a compile error. */
  static make<const Parts extends readonly Part[]>(
    this: NothingMissing<Unmet<NoInfer<Parts>[number]>>,
    ...parts: Parts
  ): Layer<never, ErrorsOf<Parts[number]>, ProvidesOf<Parts[number]>> {
    return new Layer(wireParts(parts));
  }

  /** Meets all of this layer's needs from layers given in any order, and hides them. */
  provide<N, E, P, const Parts extends readonly Part[]>(
    this: Layer<N, E, P> &
      NoInfer<NothingMissing<Without<N | NeedsOf<Parts[number]>, ProvidesOf<Parts[number]>>>>,
    ...parts: Parts
  ): Layer<never, E | ErrorsOf<Parts[number]>, P> {
    return new Layer(exposing(chain(wireParts(parts), this.wiring), this.wiring.provides));
  }

  /** Combines two layers side by side, and feeds neither into the other. */
  and<N, E, P>(other: Layer<N, E, P>): Layer<Needs | N, Error | E, Provides | P> {
    return new Layer(beside(this.wiring, other.wiring));
  }

  /** Feeds this layer into the next, and provides only what the next does. */
  to<N, E, P>(next: Layer<N, E, P>): Layer<Needs | Without<N, Provides>, Error | E, P> {
    return new Layer(exposing(chain(this.wiring, next.wiring), next.wiring.provides));
  }

  /** Feeds this layer into the next, and provides what both do. */
  andTo<N, E, P>(next: Layer<N, E, P>): Layer<Needs | Without<N, Provides>, Error | E, Provides | P> {
    return new Layer(chain(this.wiring, next.wiring));
  }

  /** Makes the layer provide the services that it needs, beside its own. */
  passthrough<N, E, P>(this: Layer<N, E, P>): Layer<N, E, P | N> {
    return new Layer(chain(identity(this.wiring.needs), this.wiring));
  }

  /** Makes the layer build anew wherever it is used, where it would otherwise be shared. */
  fresh(): Layer<Needs, Error, Provides> {
    return new Layer(fresh(this.wiring));
  }

  /** Derives one service from another, and provides only the new one. */
  map<From, To>(
    from: Among<From, Provides>,
    to: AnyToken<To>,
    derive: (service: From) => NoInfer<To>,
  ): Layer<Needs, Error, To> {
    return new Layer(exposing(chain(this.wiring, factoryRecipe(to, [from], derive)), [to]));
  }

  /** Replaces a service with one made from it, under the same token. */
  update<Service>(
    key: Among<Service, Provides>,
    decorate: (service: Service) => NoInfer<Service>,
  ): Layer<Needs, Error, Provides> {
    return new Layer(chain(this.wiring, factoryRecipe(key, [key], decorate)));
  }

  /**
   * Chooses the next layer from a service of this one. Nest must know its tokens before anything is built,
   * so `provides` lists them. It may need whatever this layer needs or provides.
   */
  flatMap<Service, const Keys extends Tokens, Next extends Layer<unknown, unknown, ServicesOf<Keys>[number]>>(
    key: Among<Service, Provides>,
    provides: Keys,
    choose: (service: Service) => Next & NothingMissing<Without<NeedsOf<Next>, Needs | Provides>>,
  ): Layer<Needs, Error | ErrorsOf<Next>, ServicesOf<Keys>[number]> {
    const known = this.passthrough().wiring;
    const chosen = supervise([identity(known.provides)], provides, async (context) =>
      attempt(choose(context.services.get(key) as Service).wiring, context),
    );
    return new Layer(exposing(chain(known, chosen), provides));
  }

  /** Observes a service before anything else can use it. An Err from the observer fails the layer. */
  tap<Service, Returned = unknown>(
    key: Among<Service, Provides>,
    observe: (service: Service) => Returned,
  ): Layer<Needs, Error | ObserverError<Returned>, Provides> {
    return this.after((outcome, { scope }) =>
      outcome.isOk() ? observed(outcome, scope, () => observe(outcome.value.get(key) as Service)) : outcome,
    );
  }

  /** Observes the error. An Err from the observer takes its place. */
  tapError<Returned>(
    observe: (error: Error) => Returned,
  ): Layer<Needs, Error | ObserverError<Returned>, Provides> {
    return this.after((outcome, { scope }) =>
      outcome.isErr() ? observed(outcome, scope, () => observe(outcome.error as Error)) : outcome,
    );
  }

  mapError<E>(convert: (error: Error) => E): Layer<Needs, E, Provides> {
    return this.after((outcome) => (outcome.isErr() ? err(convert(outcome.error as Error)) : outcome));
  }

  /** Turns a failure into a defect, which is thrown and which no `catchAll` or `retry` sees. */
  orDie(): Layer<Needs, never, Provides> {
    return this.after((outcome) => {
      if (outcome.isErr()) throw asDefect(outcome.error);
      return outcome;
    });
  }

  /** Chooses a replacement from the error. It may need whatever this layer needs. */
  catchAll<N, E>(
    recover: (error: Error) => Layer<N, E, Provides> & NothingMissing<Without<N, Needs>>,
  ): Layer<Needs, E, Provides> {
    return this.after((outcome, context) =>
      outcome.isErr() ? attempt(recover(outcome.error as Error).wiring, context) : outcome,
    );
  }

  /** Builds the fallback if this layer fails. */
  orElse<N, E>(fallback: Layer<N, E, Provides>): Layer<Needs | N, E, Provides> {
    return new Layer(
      supervise([this.wiring, fallback.wiring], this.wiring.provides, async (context) => {
        const outcome = await attempt(this.wiring, context);
        return outcome.isOk() ? outcome : attempt(fallback.wiring, context);
      }),
    );
  }

  /** @example database.retry({ retries: 5, delayMs: 100, jitter: 0.2, when: (error) => error.transient }) */
  retry(schedule: Schedule<Error>): Layer<Needs, Error, Provides> {
    assertSchedule(schedule);
    return this.after((outcome, context) =>
      retrying(schedule as Schedule, context.scope.stopping, outcome, () => attempt(this.wiring, context)),
    );
  }

  /** Provides a handle, under the token `as`, through which a service is used and built again. */
  reloadable<Service, E>(
    key: Among<Service, Provides>,
    as: AnyToken<Reloadable<Service, E>> & ([Error] extends [E] ? unknown : never),
    schedule?: ReloadSchedule,
  ): Layer<Needs, Error, Reloadable<Service, E>> {
    if (schedule) assertReloadSchedule(schedule);
    const start = (context: BuildContext): Promise<Outcome> =>
      startReloadable(this.wiring, [key, as], schedule, context);
    return new Layer(supervise([exposing(this.wiring, [])], [as], start));
  }

  /**
   * An ordinary Nest module that exports what the layer provides. Needs may be left to `imports`, where
   * Nest finds them at run time.
   */
  toModule<N>(this: Closed<N, unknown, never>): DynamicModule;
  toModule(outside: Required<Pick<ModuleMetadata, 'imports'>>): DynamicModule;
  toModule(outside?: Pick<ModuleMetadata, 'imports'>): DynamicModule {
    if (!outside) assertSupplied(this.wiring, []);
    return toNestModule(this.wiring, () => Scope.root(), outside?.imports);
  }

  /** Gives providers to spread into a plain Nest module, which supplies the needs and releases them. */
  toProviders(): Provider[] {
    return toNestProviders(this.wiring);
  }

  /** Draws the dependency graph as a Mermaid flowchart. It checks the wiring, and builds nothing. */
  toMermaid(): string {
    return toMermaid(this.wiring);
  }

  /** Builds everything. If it fails, all that was acquired has been released. */
  build<N, E, P, App extends INestApplicationContext = INestApplicationContext>(
    this: Closed<N, E, P>,
    options: BuildOptions<App> = {},
  ): ResultAsync<Runtime<P, App>, E> {
    return new ResultAsync(build(this.wiring, options)) as ResultAsync<Runtime<P, App>, E>;
  }

  /** Builds everything, runs until SIGINT or SIGTERM, and releases it. */
  launch<N, E, P, App extends INestApplicationContext = INestApplicationContext, NotReady = never>(
    this: Closed<N, E, P>,
    options: LaunchOptions<NoInfer<P>, App, NotReady> = {},
  ): ResultAsync<void, E | NotReady> {
    return new ResultAsync(launch(this.wiring, options as never)) as ResultAsync<void, E | NotReady>;
  }

  private after<E>(
    next: (outcome: Outcome, context: BuildContext) => Outcome | Promise<Outcome>,
  ): Layer<Needs, E, Provides> {
    const run = async (context: BuildContext): Promise<Outcome> =>
      next(await attempt(this.wiring, context), context);
    return new Layer(supervise([this.wiring], this.wiring.provides, run));
  }
}
