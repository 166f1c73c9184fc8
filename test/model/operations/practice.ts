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
  nextChallenge: [
    4,
    ({ dice }) => ({ difficulty: member(dice, 'Difficulty'), ...dice.some(0.4, { tables: [factor(dice)] }) }),
  ],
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
      return {
        challengeId,
        resultAttempt: dice.chance(0.7) ? solution : dice.pick([0, -1, 2 ** 31 - 1]),
        milliseconds: dice.pick([null, -1, 900, 7000]),
      };
    },
  ],
  setOnLeaderboard: [1, ({ dice }) => ({ shown: dice.chance(0.6) })],
  checks: [1, () => ({})],
  startCheck: [2, () => ({})],
  finishCheck: [
    2,
    ({ dice, id }) => ({
      id: id('Check'),
      answers: Array.from({ length: dice.mostly([25], [3]) }, () => ({
        answer: dice.pick([null, 24, 36, 72]),
        milliseconds: dice.integer(0, 7000),
      })),
    }),
  ],
  practiceClasses: [2, () => ({})],
  createPracticeClass: [2, ({ dice }) => ({ name: dice.mostly(['Year 4'], [' ']) })],
  updatePracticeClass: [
    2,
    ({ dice, id }) => ({
      id: id('PracticeClass'),
      ...dice.some(0.5, { name: 'Oak', tables: [factor(dice)], newJoinCode: true }),
    }),
  ],
  deletePracticeClass: [0.5, byId('PracticeClass')],
  joinPracticeClass: [
    4,
    ({ dice, world }) => ({ code: dice.mostly([world.classes.at(-1)?.joinCode ?? ''], ['a\0b']) }),
  ],
  leavePracticeClass: [
    2,
    (context) => ({
      id: context.world.classes.at(-1)?.id ?? '',
      ...context.dice.some(0.3, { userId: aUser(context) }),
    }),
  ],
  attempt: [2, byId('Attempt')],
  attempts: [2, (context) => ({ ...page(context), ...context.dice.some(0.3, { alias: anAlias(context) }) })],
  practiceStats: [2, (context) => context.dice.some(0.3, { alias: anAlias(context) })],
  leaderboard: [
    3,
    ({ dice }) => ({ first: dice.mostly([1, 2, 10], [0]), period: member(dice, 'LeaderboardPeriod') }),
  ],
};
