import { LOGGER } from '../../platform/core/logger.js';
import { Layer, token } from '../../layer/index.js';
import { SessionService } from './session.service.js';
import { ThrottleService } from './throttle/throttle.service.js';

const SWEEP_EVERY_MS = 3_600_000;

const STOP_SWEEPING = token<() => Promise<void>>('Sweeper');

/** Deletes expired tokens and counts at the start and every hour. They are ignored anyway, so that can wait. */
export const Sweeper = Layer.scoped(
  STOP_SWEEPING,
  [SessionService, ThrottleService, LOGGER],
  async (sessions, throttle, logger) => {
    const failed = (error: unknown): void => logger.warn({ error }, 'Could not sweep the expired tokens');
    const sweep = (): Promise<void> =>
      sessions
        .removeExpired()
        .andThrough(() => throttle.removeExpired())
        .match(
          (count) => logger.debug({ count }, 'Swept the expired tokens'),
          ({ cause }) => failed(cause),
        )
        .catch(failed);

    let latest = sweep();
    await latest;
    const timer = setInterval(() => void (latest = latest.then(sweep)), SWEEP_EVERY_MS).unref();
    return (): Promise<void> => {
      clearInterval(timer);
      return latest;
    };
  },
  (stop) => stop(),
);
