import { z } from 'zod';
import { pageSize } from '../../../platform/paging/paging.js';
import type { Player } from '../../users/index.js';
import type { Badge, Score } from '../progress/score.js';

export const PERIODS = ['ALL_TIME', 'THIS_WEEK'] as const;
export type LeaderboardPeriod = (typeof PERIODS)[number];

export interface LeaderboardRequest {
  readonly period: LeaderboardPeriod;
  readonly first: number;
}

export const leaderboardSchema = z.object({ period: z.enum(PERIODS), first: pageSize });

export interface LeaderboardRow {
  readonly rank: number;
  readonly player: Player;
  readonly points: number;
  readonly badges: readonly Badge[];
}

/** Ranks scores so that equal points share a rank (1, 1, 3). It skips users who were just deleted. */
export function ranked(
  scores: readonly Score[],
  players: readonly Player[],
  period: LeaderboardPeriod,
): LeaderboardRow[] {
  const byId = new Map(players.map((player) => [player.id, player]));
  const rows: LeaderboardRow[] = [];
  for (const score of scores) {
    const [player, above] = [byId.get(score.ownerId), rows.at(-1)];
    const points = period === 'ALL_TIME' ? score.points : score.weekPoints;
    if (player)
      rows.push({
        rank: above?.points === points ? above.rank : rows.length + 1,
        player,
        points,
        badges: score.badges,
      });
  }
  return rows;
}
