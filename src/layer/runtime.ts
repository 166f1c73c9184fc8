import { Logger, type DynamicModule, type INestApplicationContext } from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import { err, ok, ResultAsync, type Result } from 'neverthrow';
import { LayerFailure } from './attempt.js';
import { toNestModule } from './nest-module.js';
import type { Wiring } from './plan.js';
import { Scope, type ReleaseReporter } from './scope.js';
import type { AnyToken } from './token.js';
import type { NothingMissing, Without } from './types.js';
import { assertSupplied } from './wiring.js';

/** A built layer. Close it, or declare it with `await using`. */
export interface Runtime<Provides, App = INestApplicationContext> extends AsyncDisposable {
  readonly app: App;
  get<Service>(key: AnyToken<Service> & NothingMissing<Without<Service, Provides>>): Service;
  /** Releases everything, and gives the errors of the releases that failed. */
  close(): ResultAsync<void, unknown[]>;
}

export interface BuildOptions<App> {
  /** Makes the Nest application around the layer's module. The default is a context without a server. */
  readonly create?: (module: DynamicModule) => Promise<App>;
  /** Is called for each release that fails. The default prints the error. */
  readonly onReleaseError?: ReleaseReporter;
}

type AnyRuntime = Runtime<unknown>;

/** Nest logs a line for each module, and a stack for each failure, through one logger for the process. */
class NestLogging extends Logger {
  private static builds = 0;
  private static restore: () => void;

  static async muted<Value>(work: () => Promise<Value>): Promise<Value> {
    if (this.builds++ === 0) {
      const previous = this.staticInstanceRef ?? false;
      this.restore = (): void => void Logger.overrideLogger(previous);
      Logger.overrideLogger(false);
    }
    try {
      return await work();
    } finally {
      if (--this.builds === 0) this.restore();
    }
  }
}

export function createContext(module: DynamicModule): Promise<INestApplicationContext> {
  return NestLogging.muted(() => NestFactory.createApplicationContext(module, { abortOnError: false }));
}

export async function build(
  wiring: Wiring,
  options: BuildOptions<INestApplicationContext>,
  scope: Scope = Scope.root(options.onReleaseError),
): Promise<Result<AnyRuntime, unknown>> {
  assertSupplied(wiring, []);
  try {
    const app = await (options.create ?? createContext)(toNestModule(wiring, () => scope));
    return ok(runtimeOf(app, scope));
  } catch (thrown) {
    await scope.close();
    if (thrown instanceof LayerFailure) return err(thrown.error);
    throw thrown;
  }
}

function runtimeOf(app: INestApplicationContext, scope: Scope): AnyRuntime {
  let closed: Promise<Result<void, unknown[]>> | undefined;
  const shutDown = async (): Promise<Result<void, unknown[]>> => {
    const hookFailures = await app.close().then(
      () => [],
      (error: unknown) => [error],
    );
    const failures = [...hookFailures, ...(await scope.close())];
    return failures.length === 0 ? ok() : err(failures);
  };
  const close = (): ResultAsync<void, unknown[]> => new ResultAsync((closed ??= shutDown()));
  return {
    app,
    close,
    get: <Service>(key: AnyToken<Service>): Service => app.get(key),
    async [Symbol.asyncDispose](): Promise<void> {
      const result = await close();
      if (result.isErr()) throw new AggregateError(result.error, 'Some resources could not be released.');
    },
  };
}
