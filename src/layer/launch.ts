import type { DynamicModule, INestApplicationContext } from '@nestjs/common';
import { err, ok, type Result, type ResultAsync } from 'neverthrow';
import { Interrupted, interruptible, onAbort } from './interruption.js';
import type { Wiring } from './plan.js';
import { build, createContext, type BuildOptions, type Runtime } from './runtime.js';
import { Scope } from './scope.js';

export interface LaunchOptions<Provides, App, Error> extends BuildOptions<App> {
  /** Runs once everything is built. If it fails, the application is closed. */
  readonly ready?: (runtime: Runtime<Provides, App>) => Result<unknown, Error> | ResultAsync<unknown, Error>;
}

type Options = LaunchOptions<unknown, INestApplicationContext, unknown>;

const STOP_SIGNALS = ['SIGINT', 'SIGTERM'] as const;

export async function launch(wiring: Wiring, options: Options): Promise<Result<void, unknown>> {
  const signalled = new AbortController();
  const stop = (): void => signalled.abort();
  for (const signal of STOP_SIGNALS) process.on(signal, stop);
  // Signal handlers alone don't keep a process alive.
  const keepAlive = setInterval(() => undefined, 2 ** 30);
  try {
    return await runUntil(signalled.signal, wiring, options);
  } catch (thrown) {
    if (thrown instanceof Interrupted) return ok();
    throw thrown;
  } finally {
    clearInterval(keepAlive);
    for (const signal of STOP_SIGNALS) process.off(signal, stop);
  }
}

async function runUntil(
  signalled: AbortSignal,
  wiring: Wiring,
  options: Options,
): Promise<Result<void, unknown>> {
  const scope = Scope.root(options.onReleaseError);
  onAbort(signalled, () => scope.stop());
  // A lifecycle hook, or a provider that is no layer, can hang as an acquire can.
  const create = (module: DynamicModule): Promise<INestApplicationContext> =>
    interruptible(
      signalled,
      () => (options.create ?? createContext)(module),
      (late) => late.close(),
    );

  const built = await build(wiring, { create }, scope);
  if (built.isErr()) return err(built.error);
  await using runtime = built.value;
  if (signalled.aborted) return ok();
  const ready = await interruptible(signalled, async () => (await options.ready?.(runtime)) ?? ok());
  if (ready.isErr()) return err(ready.error);
  await new Promise<void>((resolve) => onAbort(signalled, resolve));
  return ok();
}
