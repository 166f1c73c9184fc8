import type { ThrottleRepository } from 'strata-server';
import type { MapDatabase } from './database.js';
import { removeWhere } from './tables.js';

export const throttleRepository = (database: MapDatabase): ThrottleRepository => ({
  find: (key) => database.read(({ throttles }) => throttles.get(key)),
  save: (throttle) => database.write(({ throttles }) => throttles.set(throttle.key, throttle)),
  remove: (key) => database.write(({ throttles }) => throttles.delete(key)),
  removeExpired: (now) =>
    database.write(({ throttles }) => removeWhere(throttles, ({ endsAt }) => endsAt <= now)),
});
