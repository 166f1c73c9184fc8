import type { AttemptRepository } from 'strata-server';
import type { MapDatabase } from './database.js';
import { sliceById } from './slices.js';
import { findOwned, ownedBy } from './tables.js';

export const attemptRepository = (database: MapDatabase): AttemptRepository => ({
  find: (owner, id) => database.read(({ attempts }) => findOwned(attempts, owner, id)),
  list: (owner, slice) =>
    database.read(({ attempts }) => sliceById(ownedBy(attempts, owner), 'descending', slice)),
  count: (owner) => database.read(({ attempts }) => ownedBy(attempts, owner).length),
  insert: (attempt) => database.write(({ attempts }) => attempts.set(attempt.id, attempt)),
});
