import type { Logger } from '../observability/logger.js';
import type { LiveSettings } from './live-settings.js';

/** SIGHUP reads the live settings again. If one is bad, all stay as they were. */
export function reloadOnHangup(settings: LiveSettings, logger: Logger): void {
  process.on('SIGHUP', () => {
    void settings.reload().match(
      () => logger.info({}, 'Reloaded the settings'),
      ({ message }) => logger.error({ reason: message }, 'Kept the old settings'),
    );
  });
}
