import { Module, type OnApplicationBootstrap, type OnModuleDestroy, type Provider } from '@nestjs/common';
import { HttpAdapterHost } from '@nestjs/core';
import { Inject, Layer } from '../layer/index.js';
import { CONFIG, readConfig } from './config/config.js';
import { ENVIRONMENT, fixedEnvironment, processEnvironment } from './config/environment.js';
import { LIVE_SETTINGS, readSettings, SETTINGS } from './config/live-settings.js';
import { CLOCK, systemClock } from './core/clock.js';
import { Housekeeping } from './core/housekeeping.js';
import { IDS, uuidV7Ids } from './core/ids.js';
import { createLogger, LOGGER } from './core/logger.js';
import { type CoreOptions, STRATA_OPTIONS } from './core/options.js';
import { RANDOM, systemRandom } from './core/random.js';
import { UNIT_OF_WORK } from './core/unit-of-work.js';
import { discoveredSchemas } from './database/database.module.js';
import { MemoryStore } from './database/memory/memory-store.js';
import { STORE } from './database/store.js';
import { StoreLayer } from './database/store.layer.js';
import { Background } from './events/background.js';
import { EVENT_BUS, type EventBus } from './events/event-bus.js';
import { EventBusLayer } from './events/event-bus.layer.js';
import { SqliteEventBus } from './events/sqlite-event-bus.js';
import { FeatureRoutes } from './http/feature-routes.js';

/** What every feature may inject. They are layers, so a start that fails releases what it had opened. */
export const CORE_LAYERS = [
  Layer.fromValue(CLOCK, systemClock),
  Layer.fromValue(RANDOM, systemRandom),
  Layer.fromValue(IDS, uuidV7Ids),
  Layer.fromFactory(CONFIG, [ENVIRONMENT], readConfig),
  Layer.fromFactory(SETTINGS, [ENVIRONMENT], readSettings).reloadable(SETTINGS, LIVE_SETTINGS),
  Layer.fromFactory(LOGGER, [CONFIG], (config) => createLogger(config.logLevel)),
  StoreLayer,
  Layer.fromFactory(UNIT_OF_WORK, [STORE], (store) => store),
  // For a memory repository that is provided by its class.
  Layer.fromFactory(MemoryStore, [STORE], (store) => (store.kind === 'memory' ? store : new MemoryStore())),
  EventBusLayer,
  Layer.fromClass(Housekeeping),
] as const;

/** They need `STRATA_OPTIONS` beside them. */
export const CORE_PROVIDERS: Provider[] = [
  {
    provide: ENVIRONMENT,
    inject: [STRATA_OPTIONS],
    useFactory: ({ settings }: CoreOptions) => (settings ? fixedEnvironment(settings) : processEnvironment),
  },
  discoveredSchemas,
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
