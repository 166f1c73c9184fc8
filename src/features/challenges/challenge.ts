import { z } from 'zod';
import type { UserId } from '../../platform/identity/actor.js';
import type { Instant } from '../../platform/time/clock.js';
import type { Id } from '../../platform/random/ids.js';
import { integer, type Nullable } from '../../platform/text/validation.js';
import { type Factors, TABLES } from './model/facts.js';

export type ChallengeId = Id<'challenge'>;
export type ChallengeOrigin = 'RANDOM' | 'ADAPTIVE' | 'CUSTOM';

/** A user keeps this many unanswered generated challenges. Custom ones are never pruned. */
export const MAX_UNANSWERED_GENERATED = 100;

export interface Challenge extends Factors {
  readonly ownerId: UserId;
  readonly id: ChallengeId;
  readonly origin: ChallengeOrigin;
  readonly answered: boolean;
  readonly createdAt: Instant;
}

export type NewChallenge = Factors & { readonly userId?: string | null };
export type ChallengeChanges = Nullable<Factors>;

export function solutionOf({ valueA, valueB }: Factors): number {
  return valueA * valueB;
}

const factor = integer(0, 999);

export const factorsSchema = z.object({ valueA: factor, valueB: factor });
export const challengeChangesSchema = factorsSchema.partial();
export const boundsSchema = z
  .object({ min: factor, max: factor })
  .refine(({ min, max }) => min <= max, { path: ['max'], error: 'Cannot be less than min.' });

export const tablesSchema = z
  .array(integer(1, TABLES))
  .transform((tables) => [...new Set(tables)].sort((a, b) => a - b));
