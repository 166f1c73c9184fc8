import type { UserId } from '../../../platform/identity/actor.js';
import { DAY_MS, type Instant } from '../../../platform/time/clock.js';

export const BADGES = ['FIRST_CORRECT', 'BRONZE', 'SILVER', 'GOLD', 'STREAK_OF_TEN', 'TABLE_MASTER'] as const;
export type Badge = (typeof BADGES)[number];

export const POINTS_PER_ANSWER = 10;

/** Holds a learner's running totals. Only the first attempt at each challenge counts. */
export interface Score {
  readonly ownerId: UserId;
  readonly attempts: number;
  readonly correct: number;
  readonly points: number;
  /** `week` is the `weekOf` the last attempt, and `weekPoints` are the points earned in that week. */
  readonly week: number;
  readonly weekPoints: number;
  readonly streak: number;
  readonly bestStreak: number;
  /** Badges are listed in the order in which they were won. */
  readonly badges: readonly Badge[];
}

export interface FirstAttempt {
  readonly isRight: boolean;
  readonly points: number;
  readonly hasMasteredATable: boolean;
  readonly at: Instant;
}

export function noScore(ownerId: UserId): Score {
  return {
    ownerId,
    attempts: 0,
    correct: 0,
    points: 0,
    week: 0,
    weekPoints: 0,
    streak: 0,
    bestStreak: 0,
    badges: [],
  };
}

/** Numbers the ISO weeks in UTC. They begin on Monday, and 1970 began on a Thursday. */
export function weekOf(instant: Instant): number {
  return Math.floor((instant / DAY_MS + 3) / 7);
}

const IS_EARNED: Record<Badge, (score: Score, attempt: FirstAttempt) => boolean> = {
  FIRST_CORRECT: ({ correct }) => correct > 0,
  BRONZE: ({ points }) => points >= 100,
  SILVER: ({ points }) => points >= 500,
  GOLD: ({ points }) => points >= 2000,
  STREAK_OF_TEN: ({ streak }) => streak >= 10,
  TABLE_MASTER: (_, { hasMasteredATable }) => hasMasteredATable,
};

/** Returns the points earned in a week, or of all time if `week` is undefined. */
export function pointsIn(score: Score, week: number | undefined): number {
  if (week === undefined) return score.points;
  return score.week === week ? score.weekPoints : 0;
}

export function addAttempt(before: Score, attempt: FirstAttempt): { score: Score; newBadges: Badge[] } {
  // An instance whose clock is a moment behind must not wipe the new week's points.
  const week = Math.max(weekOf(attempt.at), before.week);
  const streak = attempt.isRight ? before.streak + 1 : 0;
  const score: Score = {
    ...before,
    attempts: before.attempts + 1,
    correct: before.correct + Number(attempt.isRight),
    points: before.points + attempt.points,
    week,
    weekPoints: pointsIn(before, week) + attempt.points,
    streak,
    bestStreak: Math.max(before.bestStreak, streak),
  };
  const newBadges = BADGES.filter(
    (badge) => !before.badges.includes(badge) && IS_EARNED[badge](score, attempt),
  );
  return { score: { ...score, badges: [...before.badges, ...newBadges] }, newBadges };
}
