import type { ProgressRepository, Score } from 'strata-server';
import type { MapDatabase } from './database.js';
import { sliceBy } from './slices.js';

function pointsIn(week: number | undefined, score: Score) {
  if (week === undefined) return score.points;
  return score.week === week ? score.weekPoints : 0;
}

export const progressRepository = (database: MapDatabase): ProgressRepository => ({
  findScore: (owner) => database.read(({ progress }) => progress.get(owner)?.score),
  findKnowledge: (owner) => database.read(({ progress }) => progress.get(owner)?.knowledge),
  top: (week, limit) =>
    database.read(({ progress }) => {
      const scores = [...progress.values()]
        .map(({ score }) => score)
        .filter((score) => pointsIn(week, score) > 0);
      return sliceBy(scores, (score) => [pointsIn(week, score), score.ownerId], 'descending', { limit });
    }),
  save: (score, knowledge) =>
    database.write(({ progress }) =>
      progress.set(score.ownerId, { ownerId: score.ownerId, score, knowledge }),
    ),
});
