import { ArgsType, Field, Int, ObjectType } from '@nestjs/graphql';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { PlayerType } from '../../users/index.js';
import type { LeaderboardPeriod, LeaderboardRequest } from '../leaderboard/leaderboard.js';
import type { Badge } from '../progress/score.js';
import { BadgeEnum } from './progress.types.js';

export const PeriodEnum = enumType<LeaderboardPeriod>('LeaderboardPeriod', 'Which points count.', {
  ALL_TIME: 'All of them.',
  THIS_WEEK: 'Those earned since Monday began in UTC.',
});

@ArgsType()
export class LeaderboardArgs implements LeaderboardRequest {
  @Field(() => PeriodEnum, { defaultValue: 'ALL_TIME', description: 'Which points count.' })
  period!: LeaderboardPeriod;

  @Field(() => Int, { defaultValue: 10, description: 'How many rows, from 1 to 200.' })
  first!: number;
}

@ObjectType('LeaderboardRow', {
  registerIn: StrataTypes,
  description: "A player's standing. It has no id, so that a client's cache keeps the two periods apart.",
})
export class LeaderboardRowType {
  @Field(() => Int, { description: 'From 1. Equal points share a rank: 1, 1, 3.' })
  rank!: number;

  @Field(() => PlayerType, { description: 'Who.' })
  player!: PlayerType;

  @Field(() => Int, { description: 'The points earned in the period.' })
  points!: number;

  @Field(() => [BadgeEnum], { description: "All of the player's badges." })
  badges!: Badge[];
}
