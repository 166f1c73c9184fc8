import { factOf, factorsOf, FACTS } from '../../src/features/challenges/model/facts.js';
import { chanceOf } from '../../src/features/challenges/model/knowledge.js';
import { AIMS, type ChallengeSelector } from '../../src/features/challenges/model/selector.js';
import { randomInteger } from '../../src/platform/random/random.js';

export const uniformSelector: ChallengeSelector = {
  select: (_, random) => factorsOf(randomInteger(random, 0, FACTS.length - 1)),
};

/** The usual way with Elo ratings: on the same estimates, ask one of the few facts nearest to the aim. */
export const nearestSelector: ChallengeSelector = {
  select({ knowledge, difficulty, previous, now }, random) {
    const nearest = FACTS.map((_, fact) => ({
      fact,
      off: Math.abs(chanceOf(knowledge, fact, now) - AIMS[difficulty]),
    }))
      .filter(({ fact }) => fact !== (previous && factOf(previous)))
      .sort((a, b) => a.off - b.off);
    return factorsOf(nearest[randomInteger(random, 0, 9)]?.fact ?? 0);
  },
};
