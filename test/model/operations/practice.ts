import { member } from '../values.js';
import { anAlias, aUser, byId, factor, page, type Recipe } from './choices.js';

export const PRACTICE: Record<string, Recipe> = {
  challenge: [1.5, byId('Challenge')],
  challenges: [2, (context) => ({ ...page(context), answered: context.dice.pick([true, false, null]) })],
  createChallenge: [
    3,
    (context) => ({
      input: {
        valueA: factor(context.dice),
        valueB: factor(context.dice),
        ...context.dice.some(0.2, { userId: aUser(context) }),
      },
    }),
  ],
  randomChallenge: [3, ({ dice }) => dice.some(0.3, { min: factor(dice), max: factor(dice) })],
  nextChallenge: [4, ({ dice }) => ({ difficulty: member(dice, 'Difficulty') })],
  updateChallenge: [
    3,
    ({ dice, id }) => ({
      id: id('Challenge'),
      input: dice.some(0.7, { valueA: factor(dice), valueB: factor(dice) }),
    }),
  ],
  deleteChallenge: [2, byId('Challenge')],
  attemptChallenge: [
    10,
    ({ dice, world, id }) => {
      const challengeId = id('Challenge');
      const solution = world.solutions.get(challengeId) ?? 0;
      return { challengeId, resultAttempt: dice.chance(0.7) ? solution : dice.pick([0, -1, 2 ** 31 - 1]) };
    },
  ],
  attempt: [2, byId('Attempt')],
  attempts: [2, (context) => ({ ...page(context), ...context.dice.some(0.3, { alias: anAlias(context) }) })],
  practiceStats: [2, (context) => context.dice.some(0.3, { alias: anAlias(context) })],
  leaderboard: [
    3,
    ({ dice }) => ({ first: dice.mostly([1, 2, 10], [0]), period: member(dice, 'LeaderboardPeriod') }),
  ],
};
