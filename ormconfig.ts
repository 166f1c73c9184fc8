import 'reflect-metadata';
import { readConfig } from './src/platform/config/config.js';
import { processEnvironment } from './src/platform/config/environment.js';
import { createDataSource } from './src/platform/database/sql/data-source.js';
import { ENTITIES } from './src/entities.js';

const config = readConfig(processEnvironment);
if (config.isErr()) throw new Error(config.error.message);
const { database } = config.value;
if (database.kind === 'memory') throw new Error('DATABASE_URL is memory:, which has no migrations.');

/** The data source for TypeORM's CLI: `npm run typeorm -- migration:show`. */
export default createDataSource(database, ENTITIES);
