import { learn, NO_KNOWLEDGE } from '../model/knowledge.js';
import { PROGRESS_REPOSITORY } from '../progress/progress.repository.js';
import { noScore, type Score } from '../progress/score.js';
import { USER_REPOSITORY } from '../../users/user.repository.js';
import { gives, NOW, storeUser, value, type Contract } from '../../../testing/contracts/contract.js';

export const progressContract: Contract = {
  async 'replaces a score and its knowledge, and loses both with their user'({ get, owner }) {
    const progress = get(PROGRESS_REPOSITORY);
    const score: Score = {
      ...noScore(owner),
      attempts: 3,
      correct: 2,
      streak: 1,
      bestStreak: 2,
      badges: ['GOLD'],
    };
    const knowledge = learn(NO_KNOWLEDGE, 67, false, NOW);
    await value(progress.save(noScore(owner), NO_KNOWLEDGE));
    await value(progress.save(score, knowledge));
    await gives(progress.findScore(owner), score);
    await gives(progress.findKnowledge(owner), knowledge);

    await value(get(USER_REPOSITORY).remove(owner));
    await gives(progress.findScore(owner), undefined);
    await gives(progress.findKnowledge(owner), undefined);
  },

  async 'lists the top scores above zero, of all time or of one week'({ get }) {
    const progress = get(PROGRESS_REPOSITORY);
    const store = async (points: number, week: number, weekPoints: number): Promise<Score> => {
      const score = { ...noScore((await storeUser(get)).id), points, week, weekPoints };
      await value(progress.save(score, NO_KNOWLEDGE));
      return score;
    };
    const [lastWeek, older, newer, keen] = [
      await store(100, 6, 90),
      await store(90, 7, 0),
      await store(90, 7, 10),
      await store(20, 7, 20),
    ];
    await store(0, 7, 0);
    await gives(progress.top(undefined, 9), [lastWeek, newer, older, keen]);
    await gives(progress.top(undefined, 1), [lastWeek]);
    await gives(progress.top(7, 9), [keen, newer]);
  },
};
