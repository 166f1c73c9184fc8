import { Args, Mutation, Query, Resolver, Subscription } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import { Locked, Me } from '../../../platform/graphql/access/access.guard.js';
import { eventItself } from '../../../platform/graphql/schema/fields.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import type { LeaderboardRow } from '../leaderboard/leaderboard.js';
import { LeaderboardService } from '../leaderboard/leaderboard.service.js';
import { LiveLeaderboard } from '../leaderboard/live-leaderboard.js';
import { VisibilityService } from '../leaderboard/visibility.service.js';
import { LeaderboardArgs, LeaderboardRowType } from './leaderboard.types.js';

@Locked()
@Resolver(() => LeaderboardRowType)
export class LeaderboardResolver {
  constructor(
    private readonly service: LeaderboardService,
    private readonly live: LiveLeaderboard,
    private readonly visibility: VisibilityService,
  ) {}

  @Query(() => [LeaderboardRowType], {
    description:
      'The users with the most points. Those with none, or who have left it, are left out. It is empty where the admin has turned it off.',
  })
  leaderboard(
    @Args({ type: () => LeaderboardArgs }) args: Readonly<LeaderboardArgs>,
  ): Promise<LeaderboardRow[]> {
    return unwrap(this.service.top(args));
  }

  @Mutation(() => Boolean, {
    description: "Joins or leaves all leaderboards, your classes' too. You keep your points.",
  })
  setOnLeaderboard(
    @Me() actor: Actor,
    @Args('shown', { description: 'Whether you are on them.' }) shown: boolean,
  ): Promise<boolean> {
    return unwrap(this.visibility.setShown(actor, shown));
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
