import { ResultAsync } from 'neverthrow';
import { Layer, type Schedule } from '../../layer/index.js';
import { CONFIG, type Config } from '../config/config.js';
import { describeDatabase } from '../config/database-url.js';
import { errorMessage, startupError, type StartupError } from '../results/startup-error.js';
import { SCHEMAS, type FeatureSchema } from './feature-schema.js';
import { MemoryStore } from './memory/memory-store.js';
import type { SqlLocation } from './sql/data-source.js';
import { isOutage } from './sql/failures.js';
import { PostgresStore } from './sql/postgres-store.js';
import { SqliteStore } from './sql/sqlite-store.js';
import { STORE, type Store } from './store.js';

function open(location: SqlLocation, schemas: readonly FeatureSchema[]): ResultAsync<Store, StartupError> {
  return ResultAsync.fromPromise<Store, StartupError>(
    location.kind === 'sqlite'
      ? SqliteStore.open(location.path, schemas)
      : PostgresStore.open(location.url, schemas),
    (error) =>
      startupError(
        `Cannot open ${describeDatabase(location)}: ${errorMessage(error)}`,
        location.kind === 'postgres' && isOutage(error),
      ),
  );
}

/** Retries for about nine seconds, in case PostgreSQL was started at the same time as Strata. */
export const WHILE_STARTING: Schedule<StartupError> = {
  retries: 8,
  delayMs: 100,
  maxDelayMs: 2000,
  jitter: 0.1,
  when: (error) => error.transient,
};

/** Opens the configured store. It never falls back to another, which would split the data between two. */
function configuredStore({ database }: Config): Layer<readonly FeatureSchema[], StartupError, Store> {
  if (database.kind === 'memory') return Layer.fromFactory(STORE, [], () => new MemoryStore());
  return Layer.scoped(
    STORE,
    [SCHEMAS],
    (schemas) => open(database, schemas),
    (store) => store.kind !== 'memory' && store.close(),
  ).retry(WHILE_STARTING);
}

export const StoreLayer = Layer.service(CONFIG, SCHEMAS).flatMap(CONFIG, [STORE], configuredStore);
