import type { FactoryProvider } from '@nestjs/common';
import { NO_KNOWLEDGE } from '../features/challenges/model/knowledge.js';
import type { Learner } from '../features/challenges/progress/practice-stats.js';
import {
  FIND_LEARNERS,
  type FindLearners,
  PROGRESS_REPOSITORY,
  type ProgressRepository,
} from '../features/challenges/progress/progress.repository.js';
import { noScore } from '../features/challenges/progress/score.js';
import type { UserId } from '../platform/identity/actor.js';
import { type Stored, together } from '../platform/results/results.js';

declare module '../features/challenges/progress/progress.repository.js' {
  interface ProgressRepository {
    /** Loads those owners who have practised, in any order. Without it, each is read separately. */
    findMany?(owners: readonly UserId[]): Stored<Learner[]>;
  }
}

/** Completes a repository that was written before `findMany` was added. */
export const FIND_LEARNERS_PROVIDER: FactoryProvider<FindLearners> = {
  provide: FIND_LEARNERS,
  inject: [PROGRESS_REPOSITORY],
  useFactory: (progress: ProgressRepository): FindLearners => {
    const find = (id: UserId): Stored<Learner> =>
      together([progress.findScore(id), progress.findKnowledge(id)]).map(
        ([score = noScore(id), knowledge = NO_KNOWLEDGE]) => ({ score, knowledge }),
      );
    return (ids) => progress.findMany?.(ids) ?? together(ids.map(find));
  },
};
