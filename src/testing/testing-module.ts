import { ConsoleLogger, type InjectionToken, type Provider } from '@nestjs/common';
import { Test, type TestingModuleBuilder } from '@nestjs/testing';
import { type Features, FEATURES, StrataModule } from '../app.module.js';
import { FIND_LEARNERS_PROVIDER } from '../compat/progress-adapter.js';
import { TODO_STORE_PROVIDERS } from '../compat/todos/store-adapter.js';
import { argon2Hasher, PASSWORD_HASHER } from '../features/users/password-hasher.js';
import { UserDeletions } from '../features/users/user-hooks.js';
import { declaredBy } from '../peers/nest-metadata.js';
import type { Variables } from '../platform/config/environment.js';
import { CORE_PROVIDERS } from '../platform/core.module.js';
import { STORE } from '../platform/database/store.js';
import { classOf, modulesBelow } from '../platform/modules/feature-modules.js';
import { STRATA_OPTIONS } from '../platform/modules/options.js';
import { RANDOM, seededRandom } from '../platform/random/random.js';
import { type Clock, CLOCK } from '../platform/time/clock.js';
import { TestClock } from './test-clock.js';

/** Rate limits are lifted in tests, as a clock that stands still would never start a new window. */
const NO_LIMIT = '1000000000';

export interface TestingOptions extends Features {
  /** Replaces the clock. The default is a new `TestClock`. */
  readonly clock?: Clock;
  /** Seeds challenges and games. The default is 1. */
  readonly seed?: number;
  /** Gives settings by their variables' names. The store is `memory:` unless they say otherwise. */
  readonly settings?: Variables;
}

function settingsOf({ settings }: TestingOptions): Variables {
  return {
    DATABASE_URL: 'memory:',
    STRATA_LOG_LEVEL: 'silent',
    STRATA_REQUESTS_PER_MINUTE: NO_LIMIT,
    STRATA_SIGNUPS_PER_HOUR: NO_LIMIT,
    ...settings,
  };
}

/** Provides the adapters with every repository optional, as a spec lists only those that it needs. */
function adapters(): Provider[] {
  return [...TODO_STORE_PROVIDERS, FIND_LEARNERS_PROVIDER].map((provider) => ({
    ...provider,
    inject: provider.inject?.map((token) => ({ token: token as InjectionToken, optional: true })),
  }));
}

/** Lists the providers of `StrataModule.forCore`, with the same defaults as `createTestingModule` has. */
export function coreProviders(options: Omit<TestingOptions, 'features'> = {}): Provider[] {
  return [
    ...CORE_PROVIDERS,
    ...adapters(),
    UserDeletions,
    { provide: STRATA_OPTIONS, useValue: { settings: settingsOf(options) } },
    { provide: CLOCK, useValue: options.clock ?? new TestClock() },
    { provide: RANDOM, useValue: seededRandom(options.seed ?? 1) },
  ];
}

/** Provides each of Strata's repositories, on the memory store of `coreProviders`. */
export function memoryRepositories(): Provider[] {
  return modulesBelow(FEATURES)
    .flatMap((feature) => declaredBy(classOf(feature), 'providers'))
    .filter((provider) => 'inject' in provider && provider.inject?.[0] === STORE);
}

/**
 * Strata in a Nest testing module, ready for `overrideProvider`. It reads no environment, logs nothing,
 * hashes passwords at the least cost, and does not limit requests or sign-ups.
 */
export function createTestingModule(options: TestingOptions = {}): TestingModuleBuilder {
  const strata = StrataModule.forRoot({ settings: settingsOf(options), features: options.features });
  return Test.createTestingModule({ imports: [strata] })
    .setLogger(new ConsoleLogger({ logLevels: [] }))
    .overrideProvider(CLOCK)
    .useValue(options.clock ?? new TestClock())
    .overrideProvider(RANDOM)
    .useValue(seededRandom(options.seed ?? 1))
    .overrideProvider(PASSWORD_HASHER)
    .useValue(argon2Hasher({ memoryCost: 8, timeCost: 1 }));
}
