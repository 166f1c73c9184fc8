import type { UserId } from '../../../platform/identity/actor.js';
import type { Slice } from '../../../platform/paging/paging.js';
import type { Stored } from '../../../platform/results/results.js';
import type { SqlStore } from '../../../platform/database/sql/sql-store.js';
import { SqlTable } from '../../../platform/database/sql/sql-table.js';
import { Where } from '../../../platform/database/sql/where.js';
import { ChallengeEntity, type ChallengeRow } from './challenge.entity.js';
import type { Challenge, ChallengeId } from '../challenge.js';
import type { ChallengeRepository } from '../challenge.repository.js';

const toRow = (challenge: Challenge): ChallengeRow => ({
  ...challenge,
  answered: Number(challenge.answered),
});
const toChallenge = (row: ChallengeRow): Challenge => ({ ...row, answered: row.answered === 1 });

function matching(owner: UserId, answered: boolean | undefined): Where {
  return answered === undefined
    ? Where.owner(owner)
    : Where.owner(owner).and('answered = ?', Number(answered));
}

export class SqlChallengeRepository implements ChallengeRepository {
  private readonly challenges: SqlTable<ChallengeRow, Challenge>;

  constructor(private readonly store: SqlStore) {
    this.challenges = new SqlTable(store, ChallengeEntity, toChallenge);
  }

  find(owner: UserId, id: ChallengeId): Stored<Challenge | undefined> {
    return this.challenges.selectOne(Where.owner(owner).and('id = ?', id));
  }

  findMany(owner: UserId, ids: readonly ChallengeId[]): Stored<Challenge[]> {
    return this.challenges.selectByIds(Where.owner(owner), ids);
  }

  list(owner: UserId, answered: boolean | undefined, slice: Slice<ChallengeId>): Stored<Challenge[]> {
    return this.challenges.sliceById(matching(owner, answered), 'DESC', slice);
  }

  count(owner: UserId, answered: boolean | undefined): Stored<number> {
    return this.challenges.count(matching(owner, answered));
  }

  insert(challenge: Challenge): Stored<unknown> {
    return this.challenges.insertOne(toRow(challenge));
  }

  update(challenge: Challenge): Stored<unknown> {
    const { ownerId, id, ...fields } = toRow(challenge);
    return this.challenges.update({ ownerId, id }, fields);
  }

  remove(ownerId: UserId, id: ChallengeId): Stored<unknown> {
    return this.challenges.delete({ ownerId, id });
  }

  pruneGenerated(owner: UserId, keep: number): Stored<unknown> {
    const generated = `challenges WHERE owner_id = ? AND answered = 0 AND origin <> 'CUSTOM'`;
    return this.store.execute(
      `DELETE FROM ${generated} AND id <= (SELECT id FROM ${generated} ORDER BY id DESC LIMIT 1 OFFSET ?)`,
      [owner, owner, keep],
    );
  }
}
