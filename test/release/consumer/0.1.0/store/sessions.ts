import type { SessionRepository } from 'strata-server';
import type { MapDatabase } from './database.js';
import { removeWhere } from './tables.js';

export const sessionRepository = (database: MapDatabase): SessionRepository => ({
  find: (tokenHash) => database.read(({ sessions }) => sessions.get(tokenHash)),
  insert: (session) => database.write(({ sessions }) => sessions.set(session.tokenHash, session)),
  remove: (tokenHash) => database.write(({ sessions }) => sessions.delete(tokenHash)),
  removeAllOf: (owner) =>
    database.write(({ sessions }) => removeWhere(sessions, ({ ownerId }) => ownerId === owner)),
  removeExpired: (now) =>
    database.write(({ sessions }) => removeWhere(sessions, ({ expiresAt }) => expiresAt <= now)),
});
