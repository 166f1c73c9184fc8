import type { ChallengeRepository, UserId } from 'strata-server';
import type { MapDatabase } from './database.js';
import { ALL, sliceById } from './slices.js';
import { findOwned, ownedBy, replaceOwned, type Tables } from './tables.js';

function matching({ challenges }: Tables, owner: UserId, answered: boolean | undefined) {
  return ownedBy(challenges, owner).filter(
    (challenge) => answered === undefined || challenge.answered === answered,
  );
}

export const challengeRepository = (database: MapDatabase): ChallengeRepository => ({
  find: (owner, id) => database.read(({ challenges }) => findOwned(challenges, owner, id)),
  findMany: (owner, ids) =>
    database.read(({ challenges }) => ownedBy(challenges, owner).filter(({ id }) => ids.includes(id))),
  list: (owner, answered, slice) =>
    database.read((tables) => sliceById(matching(tables, owner, answered), 'descending', slice)),
  count: (owner, answered) => database.read((tables) => matching(tables, owner, answered).length),
  insert: (challenge) => database.write(({ challenges }) => challenges.set(challenge.id, challenge)),
  update: (challenge) => database.write(({ challenges }) => replaceOwned(challenges, challenge)),
  remove: (owner, id) =>
    database.write(({ challenges }) => findOwned(challenges, owner, id) && challenges.delete(id)),
  pruneGenerated: (owner, keep) =>
    database.write((tables) => {
      const generated = matching(tables, owner, false).filter(({ origin }) => origin !== 'CUSTOM');
      for (const { id } of sliceById(generated, 'descending', ALL).slice(keep)) tables.challenges.delete(id);
    }),
});
