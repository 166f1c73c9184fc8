import { err, ok, ResultAsync, type Result } from 'neverthrow';
import { attempt } from './attempt.js';
import { Interrupted } from './interruption.js';
import type { BuildContext, Wiring } from './plan.js';
import { reloadEvery, type ReloadSchedule } from './reload-schedule.js';
import type { Scope } from './scope.js';
import type { Outcome } from './services.js';
import type { AnyToken } from './token.js';

/** A service that can be built again while the application runs. After that, `current` and `use` throw. */
export interface Reloadable<Service, Error = unknown> {
  /** Gives the newest instance. Don't hold on to it across an `await`: that is what `use` is for. */
  readonly current: Service;
  /** Runs a call on the newest instance, which is not released until the call has finished. */
  use<Value>(call: (service: Service) => Value | PromiseLike<Value>): Promise<Value>;
  /** Builds a new instance and switches to it. After a failure the old one stays. */
  reload(): ResultAsync<void, Error>;
}

interface Generation {
  readonly service: unknown;
  readonly scope: Scope;
  readonly calls: Set<Promise<unknown>>;
}

type Load = () => Promise<Result<Generation, unknown>>;

class Generations implements Reloadable<unknown> {
  private reloads: Promise<unknown> = Promise.resolve();
  private readonly retiring = new Set<Promise<unknown>>();
  private state: 'open' | 'draining' | 'closed' = 'open';

  constructor(
    private readonly name: string,
    private newest: Generation,
    private readonly load: Load,
  ) {}

  get current(): unknown {
    return this.usable().service;
  }

  async use<Value>(call: (service: unknown) => Value | PromiseLike<Value>): Promise<Value> {
    const { service, calls } = this.usable();
    const running = Promise.resolve(call(service));
    calls.add(running);
    try {
      return await running;
    } finally {
      calls.delete(running);
    }
  }

  reload(): ResultAsync<void, unknown> {
    const reloaded = this.reloads.then(() => this.replace());
    this.reloads = Promise.allSettled([reloaded]);
    return new ResultAsync(reloaded);
  }

  /** Waits for reloads and calls under way, and gives the scope that is left to close. */
  async settle(): Promise<Scope> {
    this.state = 'draining';
    await this.reloads;
    await Promise.allSettled([...this.retiring, ...this.newest.calls]);
    // Those calls may have begun others. Refusing more keeps a stream of them from holding up shutdown.
    this.state = 'closed';
    await Promise.allSettled(this.newest.calls);
    return this.newest.scope;
  }

  private usable(): Generation {
    if (this.state === 'closed') throw new Error(`${this.name} is closed, and its service is released.`);
    return this.newest;
  }

  private async replace(): Promise<Result<void, unknown>> {
    if (this.state !== 'open') return ok();
    const loaded = await this.load().catch((thrown: unknown) => {
      if (!(thrown instanceof Interrupted)) throw thrown;
    });
    if (!loaded) return ok();
    if (loaded.isErr()) return err(loaded.error);
    const old = this.newest;
    this.newest = loaded.value;
    const retired: Promise<unknown> = Promise.allSettled(old.calls)
      .then(() => old.scope.close())
      .then(() => this.retiring.delete(retired));
    this.retiring.add(retired);
    // A call under way may be the one that asked for this reload, so it can't be waited for.
    if (old.calls.size === 0) await retired;
    return ok();
  }
}

export async function startReloadable(
  wiring: Wiring,
  [from, to]: readonly [AnyToken<unknown>, AnyToken<unknown>],
  schedule: ReloadSchedule | undefined,
  context: BuildContext,
): Promise<Outcome> {
  const load: Load = async () => {
    const scope = context.scope.child();
    try {
      const outcome = await attempt(wiring, { ...context, scope, realm: {} });
      if (outcome.isErr()) await scope.close();
      return outcome.map((services) => ({ service: services.get(from), scope, calls: new Set() }));
    } catch (thrown) {
      await scope.close();
      throw thrown;
    }
  };
  return (await load()).map((first) => {
    const generations = new Generations(to.name, first, load);
    if (schedule) void reloadEvery(() => generations.reload(), schedule, context.scope.stopping);
    context.scope.defer(async () => {
      context.scope.adopt(await generations.settle());
    });
    return new Map([[to, generations]]);
  });
}
