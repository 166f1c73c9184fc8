import { Injectable, type OnModuleInit } from '@nestjs/common';
import { DiscoveryService } from '@nestjs/core';
import type { ResultAsync } from 'neverthrow';
import { inTurn } from '../results/results.js';
import { type Hook, markedMethodsOf } from './hook.js';

export interface HookHandler<Handler, Options> {
  /** Names the class and the method, such as `GameCleanup.resignAllOf`. */
  readonly name: string;
  readonly run: Handler;
  readonly options: Options;
}

type Methods = Record<string, (...values: unknown[]) => unknown>;

/**
 * Finds the methods that carry a hook, among the providers of all modules. It looks at the first use of each hook, so
 * that it also works in a testing module that is compiled and never initialised.
 */
@Injectable()
export class Hooks implements OnModuleInit {
  private readonly found = new Map<unknown, HookHandler<unknown, unknown>[]>();

  /** Holds the providers that Nest does not know of, such as the hidden parts of a layer. */
  private readonly outsiders = new Set<object>();

  constructor(private readonly discovery?: DiscoveryService) {}

  onModuleInit(): void {
    // A factory may have used a hook while some providers were still to be made.
    this.found.clear();
    const scoped = this.discovery
      ?.getProviders()
      .find(
        (provider) => markedMethodsOf(provider.instance).length > 0 && !provider.isDependencyTreeStatic(),
      );
    if (scoped) throw new Error(`${String(scoped.name)} has a hook, so it cannot be scoped to a request.`);
  }

  /** Gives the hook's handlers, in no promised order. */
  of<Handler, Options>(hook: Hook<Handler, Options>): readonly HookHandler<Handler, Options>[] {
    if (!this.found.has(hook)) this.found.set(hook, this.search(hook));
    return this.found.get(hook) as HookHandler<Handler, Options>[];
  }

  /** Calls the hook's handlers one after another, up to the first error. */
  call<Values extends unknown[], Error>(
    hook: Hook<(...values: Values) => ResultAsync<unknown, Error>>,
    ...values: Values
  ): ResultAsync<unknown, Error> {
    return inTurn(this.of(hook), ({ run }) => run(...values));
  }

  include(provider: object): void {
    this.outsiders.add(provider);
    this.found.clear();
  }

  private search(hook: unknown): HookHandler<unknown, unknown>[] {
    const provided = this.discovery?.getProviders().map(({ instance }): unknown => instance) ?? [];
    return [...new Set([...provided, ...this.outsiders])].flatMap((provider) =>
      markedMethodsOf(provider)
        .filter((method) => method.hook === hook)
        .map(({ name, options }) => ({
          name: `${(provider as object).constructor.name}.${name}`,
          options,
          run: (...values: unknown[]) => (provider as Methods)[name]?.(...values),
        })),
    );
  }
}
