import { createLogger, LOGGER } from '../core/logger.js';
import { Layer } from '../../layer/index.js';
import { CONFIG, readConfig } from './config.js';
import { ENVIRONMENT } from './environment.js';
import { LIVE_SETTINGS, readSettings, SETTINGS } from './live-settings.js';

export const ConfigModule = Layer.module('ConfigModule', {
  providers: [
    Layer.fromFactory(CONFIG, [ENVIRONMENT], readConfig),
    Layer.fromFactory(SETTINGS, [ENVIRONMENT], readSettings).reloadable(SETTINGS, LIVE_SETTINGS),
    Layer.fromFactory(LOGGER, [CONFIG], (config) => createLogger(config.logLevel)),
  ],
  exports: [CONFIG, LIVE_SETTINGS, LOGGER],
});
