import { z } from 'zod';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Id } from '../../../platform/random/ids.js';
import { integer } from '../../../platform/text/validation.js';
import type { ChallengeId } from '../challenge.js';
import type { Badge } from '../progress/score.js';

export type AttemptId = Id<'attempt'>;

export interface Attempt {
  readonly ownerId: UserId;
  readonly id: AttemptId;
  readonly challengeId: ChallengeId;
  readonly resultAttempt: number;
  readonly solution: number;
  readonly points: number;
  readonly newBadges: readonly Badge[];
  readonly createdAt: Instant;
  /** Holds the time that the answer took, if the client reported a credible one. */
  readonly milliseconds?: number;
}

export function isCorrect({ resultAttempt, solution }: Pick<Attempt, 'resultAttempt' | 'solution'>): boolean {
  return resultAttempt === solution;
}

/** Any GraphQL Int is an answer, if only a wrong one. */
export const answerSchema = z.object({ resultAttempt: integer(-(2 ** 31), 2 ** 31 - 1) });
