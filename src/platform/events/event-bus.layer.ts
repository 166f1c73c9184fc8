import { ResultAsync } from 'neverthrow';
import { LOGGER, type Logger } from '../observability/logger.js';
import { errorMessage, startupError, type StartupError } from '../results/startup-error.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../database/unit-of-work.js';
import { WHILE_STARTING } from '../database/store.layer.js';
import { isOutage } from '../database/sql/failures.js';
import { PostgresStore } from '../database/sql/postgres-store.js';
import { SqliteStore } from '../database/sql/sqlite-store.js';
import { STORE, type Store } from '../database/store.js';
import { Layer } from '../../layer/index.js';
import { EVENT_BUS, type EventBus } from './event-bus.js';
import { LocalEventBus } from './local-event-bus.js';
import { PostgresEventBus } from './postgres-event-bus.js';
import { SqliteEventBus } from './sqlite-event-bus.js';

function busLayer(store: Store): Layer<Logger | UnitOfWork, StartupError, EventBus> {
  if (store instanceof SqliteStore) {
    return Layer.scoped(
      EVENT_BUS,
      [UNIT_OF_WORK, LOGGER],
      (unitOfWork, logger): EventBus => new SqliteEventBus(store, unitOfWork, logger),
      (bus) => bus instanceof SqliteEventBus && bus.close(),
    );
  }
  if (!(store instanceof PostgresStore)) return Layer.fromClass(EVENT_BUS, LocalEventBus);
  return Layer.scoped(
    EVENT_BUS,
    [LOGGER],
    (logger) =>
      ResultAsync.fromPromise<EventBus, StartupError>(PostgresEventBus.open(store, logger), (error) =>
        startupError(`Cannot listen for events: ${errorMessage(error)}`, isOutage(error)),
      ),
    (bus) => bus instanceof PostgresEventBus && bus.close(),
  ).retry(WHILE_STARTING);
}

export const EventBusLayer = Layer.service(STORE, LOGGER, UNIT_OF_WORK).flatMap(STORE, [EVENT_BUS], busLayer);
