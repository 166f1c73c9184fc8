import 'reflect-metadata';
import { FEATURES } from './src/app.module.js';
import { readConfig } from './src/platform/config/config.js';
import { processEnvironment } from './src/platform/config/environment.js';
import { schemasOf } from './src/platform/database/database.module.js';
import { createDataSource } from './src/platform/database/sql/data-source.js';

const config = readConfig(processEnvironment);
if (config.isErr()) throw new Error(config.error.message);
const { database } = config.value;
if (database.kind === 'memory') throw new Error('DATABASE_URL is memory:, which has no migrations.');

/** The data source for TypeORM's CLI: `npm run typeorm -- migration:show`. */
export default createDataSource(database, schemasOf(FEATURES));
