import { LOGGER } from '../core/logger.js';
import { Layer, token } from '../../layer/index.js';
import { LIVE_SETTINGS } from './live-settings.js';

const HANGUP_LISTENER = token<() => void>('HangupListener');

/** SIGHUP reads the live settings again. If one is bad, all stay as they were. */
export const ReloadOnHangup = Layer.scoped(
  HANGUP_LISTENER,
  [LIVE_SETTINGS, LOGGER],
  (settings, logger) => {
    const reload = (): void =>
      void settings.reload().match(
        () => logger.info({}, 'Reloaded the settings'),
        ({ message }) => logger.error({ reason: message }, 'Kept the old settings'),
      );
    process.on('SIGHUP', reload);
    return reload;
  },
  (reload) => process.off('SIGHUP', reload),
);
