import { Module, type OnApplicationBootstrap, type OnModuleDestroy, type Provider } from '@nestjs/common';
import { DiscoveryService, HttpAdapterHost } from '@nestjs/core';
import { Inject, Layer } from '../layer/index.js';
import { Background } from './background/background.js';
import { Housekeeping } from './background/housekeeping.js';
import { CONFIG, readConfig } from './config/config.js';
import { ENVIRONMENT, fixedEnvironment, processEnvironment } from './config/environment.js';
import { LIVE_SETTINGS, readSettings, SETTINGS } from './config/live-settings.js';
import { discoveredSchemas } from './database/database.module.js';
import { MemoryStore } from './database/memory/memory-store.js';
import { STORE } from './database/store.js';
import { StoreLayer } from './database/store.layer.js';
import { UNIT_OF_WORK } from './database/unit-of-work.js';
import { EVENT_BUS, type EventBus } from './events/event-bus.js';
import { EventBusLayer } from './events/event-bus.layer.js';
import { SqliteEventBus } from './events/sqlite-event-bus.js';
import { Hooks } from './hooks/hooks.js';
import { FeatureRoutes } from './http/feature-routes.js';
import { type CoreOptions, STRATA_OPTIONS } from './modules/options.js';
import { createLogger, LOGGER } from './observability/logger.js';
import { IDS, uuidV7Ids } from './random/ids.js';
import { RANDOM, systemRandom } from './random/random.js';
import { CLOCK, systemClock } from './time/clock.js';

/** Every feature may inject these. They are layers, so a start that fails releases what it had opened. */
export const CORE_LAYERS = [
  Layer.fromValue(CLOCK, systemClock),
  Layer.fromValue(RANDOM, systemRandom),
  Layer.fromValue(IDS, uuidV7Ids),
  Layer.fromFactory(CONFIG, [ENVIRONMENT], readConfig),
  Layer.fromFactory(SETTINGS, [ENVIRONMENT], readSettings).reloadable(SETTINGS, LIVE_SETTINGS),
  Layer.fromFactory(LOGGER, [CONFIG], (config) => createLogger(config.logLevel)),
  StoreLayer,
  Layer.fromFactory(UNIT_OF_WORK, [STORE], (store) => store),
  // A memory repository that is provided by its class injects this.
  Layer.fromFactory(MemoryStore, [STORE], (store) => (store.kind === 'memory' ? store : new MemoryStore())),
  EventBusLayer,
  Layer.fromFactory(
    Housekeeping,
    [LOGGER, Hooks, CLOCK],
    (logger, hooks, clock) => new Housekeeping(logger, hooks, clock),
  ),
] as const;

/** A module that lists these providers must also provide `STRATA_OPTIONS`. */
export const CORE_PROVIDERS: Provider[] = [
  {
    provide: ENVIRONMENT,
    inject: [STRATA_OPTIONS],
    useFactory: ({ settings }: CoreOptions) => (settings ? fixedEnvironment(settings) : processEnvironment),
  },
  discoveredSchemas,
  DiscoveryService,
  Hooks,
  ...CORE_LAYERS.flatMap((layer) => layer.toProviders()),
];

@Module({
  providers: [...CORE_PROVIDERS, Background, FeatureRoutes],
  exports: [
    ENVIRONMENT,
    Background,
    FeatureRoutes,
    CLOCK,
    RANDOM,
    IDS,
    CONFIG,
    LIVE_SETTINGS,
    LOGGER,
    STORE,
    UNIT_OF_WORK,
    MemoryStore,
    EVENT_BUS,
    Housekeeping,
    Hooks,
  ],
})
export class CoreModule implements OnApplicationBootstrap, OnModuleDestroy {
  constructor(
    private readonly housekeeping: Housekeeping,
    private readonly http: HttpAdapterHost,
    @Inject(EVENT_BUS) private readonly events: EventBus,
  ) {}

  async onApplicationBootstrap(): Promise<void> {
    // Whatever its type says, an application without a server has no adapter.
    if (!(this.http.httpAdapter as object | undefined)) return;
    if (this.events instanceof SqliteEventBus) await this.events.serve();
    await this.housekeeping.start();
  }

  onModuleDestroy(): Promise<void> {
    return this.housekeeping.stop();
  }
}
