import type { Instant } from '../../../platform/time/clock.js';
import { type Factors, FACTS } from '../model/facts.js';
import { FLUENT_MILLISECONDS, typicalTime } from '../model/fluency.js';
import { chanceOf, isMastered, type Knowledge } from '../model/knowledge.js';
import type { Score } from './score.js';

export interface FactStats extends Factors {
  readonly attempts: number;
  readonly correct: number;
  readonly mastery: number;
  readonly typicalMilliseconds: number | null;
  readonly fluent: boolean;
}

export interface PracticeStats extends Score {
  readonly facts: readonly FactStats[];
}

/** Holds everything that is stored about one user's progress. */
export interface Learner {
  readonly score: Score;
  readonly knowledge: Knowledge;
}

export function statsOf({ score, knowledge }: Learner, now: Instant): PracticeStats {
  const facts = FACTS.map(({ valueA, valueB }, fact): FactStats => {
    const { attempts = 0, correct = 0, times } = knowledge.facts[fact] ?? {};
    const typicalMilliseconds = typicalTime(times) ?? null;
    const fluent =
      (typicalMilliseconds ?? Infinity) <= FLUENT_MILLISECONDS && isMastered(knowledge, fact, now);
    return {
      valueA,
      valueB,
      attempts,
      correct,
      mastery: chanceOf(knowledge, fact, now),
      typicalMilliseconds,
      fluent,
    };
  });
  return { ...score, facts };
}
