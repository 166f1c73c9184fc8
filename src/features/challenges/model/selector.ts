import type { Instant } from '../../../platform/time/clock.js';
import type { Random } from '../../../platform/random/random.js';
import { token } from '../../../layer/index.js';
import type { Factors } from './facts.js';
import type { Knowledge } from './knowledge.js';

/** Each difficulty aims at this share of right answers. */
export const AIMS = { EASY: 0.9, MEDIUM: 0.75, HARD: 0.6 } as const;
export type Difficulty = keyof typeof AIMS;

export interface Situation {
  readonly knowledge: Knowledge;
  readonly difficulty: Difficulty;
  /** Holds the factors of the last challenge, whether or not it was answered. */
  readonly previous: Factors | undefined;
  readonly now: Instant;
  /** Every question must have one of these as a factor. An empty or missing list allows any. */
  readonly tables?: readonly number[];
}

export interface ChallengeSelector {
  select(situation: Situation, random: Random): Factors;
}
export const CHALLENGE_SELECTOR = token<ChallengeSelector>('ChallengeSelector');
