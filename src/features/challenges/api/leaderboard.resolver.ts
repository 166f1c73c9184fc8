import { Args, Query, Resolver, Subscription } from '@nestjs/graphql';
import { Locked } from '../../../platform/graphql/access.guard.js';
import { eventItself } from '../../../platform/graphql/fields.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import type { LeaderboardRow } from '../leaderboard/leaderboard.js';
import { LeaderboardService } from '../leaderboard/leaderboard.service.js';
import { LeaderboardArgs, LeaderboardRowType } from './leaderboard.types.js';
import { LiveLeaderboard } from '../leaderboard/live-leaderboard.js';

@Locked()
@Resolver(() => LeaderboardRowType)
export class LeaderboardResolver {
  constructor(
    private readonly service: LeaderboardService,
    private readonly live: LiveLeaderboard,
  ) {}

  @Query(() => [LeaderboardRowType], {
    description: 'The users with the most points. Those with none are left out.',
  })
  leaderboard(
    @Args({ type: () => LeaderboardArgs }) args: Readonly<LeaderboardArgs>,
  ): Promise<LeaderboardRow[]> {
    return unwrap(this.service.top(args));
  }

  @Subscription(() => [LeaderboardRowType], {
    resolve: eventItself,
    description: 'The leaderboard after it changes, at most four times a second.',
  })
  leaderboardChanged(
    @Args({ type: () => LeaderboardArgs }) args: Readonly<LeaderboardArgs>,
  ): Promise<AsyncIterable<LeaderboardRow[]>> {
    return unwrap(this.live.watch(args));
  }
}
