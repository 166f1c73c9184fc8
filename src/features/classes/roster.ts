import type { Instant } from '../../platform/time/clock.js';
import {
  chanceOf,
  type Factors,
  FACTS,
  type LeaderboardRequest,
  type LeaderboardRow,
  type Learner,
  NO_KNOWLEDGE,
  pointsIn,
  type PracticeStats,
  ranked,
  type Score,
  statsOf,
  weekOf,
} from '../challenges/index.js';
import type { Player } from '../users/index.js';
import type { ClassId } from './practice-class.js';

/** Holds what a class may show of one pupil's practice. */
export interface RosterEntry extends Learner {
  readonly classId: ClassId;
  readonly player: Player;
  readonly isOnLeaderboard: boolean;
  readonly lastCheckScore: number | null;
}

export interface Pupil extends Pick<RosterEntry, 'player' | 'lastCheckScore'> {
  readonly stats: PracticeStats;
  readonly lastPractisedAt: Instant | null;
}

export interface ClassFact extends Factors {
  readonly mastery: number;
}

export function pupilOf(entry: RosterEntry, now: Instant): Pupil {
  const { player, lastCheckScore, knowledge } = entry;
  const times = Object.values(knowledge.facts).map(({ seenAt }) => seenAt);
  return {
    player,
    lastCheckScore,
    stats: statsOf(entry, now),
    lastPractisedAt: times.length > 0 ? Math.max(...times) : null,
  };
}

/** Averages the pupils' mastery of each fact. An empty class gets the estimates of a new learner. */
export function classFacts(roster: readonly RosterEntry[], now: Instant): ClassFact[] {
  const all = roster.length > 0 ? roster.map(({ knowledge }) => knowledge) : [NO_KNOWLEDGE];
  return FACTS.map((factors, fact) => ({
    ...factors,
    mastery: all.reduce((sum, known) => sum + chanceOf(known, fact, now), 0) / all.length,
  }));
}

/** Ranks a class's pupils in the same order as the server-wide leaderboard does. */
export function classLeaderboard(
  roster: readonly RosterEntry[],
  { period, first }: LeaderboardRequest,
  now: Instant,
): LeaderboardRow[] {
  const week = period === 'ALL_TIME' ? undefined : weekOf(now);
  const pointsOf = (score: Score): number => pointsIn(score, week);
  const scores = roster
    .flatMap(({ score, isOnLeaderboard }) => (isOnLeaderboard && pointsOf(score) > 0 ? score : []))
    .sort((a, b) => pointsOf(b) - pointsOf(a) || (a.ownerId < b.ownerId ? 1 : -1));
  return ranked(
    scores.slice(0, first),
    roster.map(({ player }) => player),
    period,
  );
}
