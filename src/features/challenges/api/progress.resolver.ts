import { Args, Context, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { Relation } from '../../../platform/graphql/schema/relation.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { VisibilityService } from '../leaderboard/visibility.service.js';
import type { PracticeStats } from '../progress/practice-stats.js';
import { ProgressService } from '../progress/progress.service.js';
import { LEARNER_ALIAS, PracticeStatsType } from './progress.types.js';

@Resolver(() => PracticeStatsType)
export class ProgressResolver {
  private readonly hidden = Relation.byKey<UserId, UserId>(
    (_, users) => this.visibility.hiddenAmong(users),
    (user) => user,
  );

  constructor(
    private readonly service: ProgressService,
    private readonly visibility: VisibilityService,
  ) {}

  @Query(() => PracticeStatsType, { description: "A learner's points, streaks, badges and mastery." })
  practiceStats(
    @Me() actor: Actor,
    @Args('alias', { type: () => String, nullable: true, description: LEARNER_ALIAS }) alias?: string | null,
  ): Promise<PracticeStats> {
    return unwrap(this.service.stats(actor, alias));
  }

  @ResolveField(() => Boolean, { description: 'False once the learner has left the leaderboards.' })
  async onLeaderboard(
    @Parent() { ownerId }: PracticeStats,
    @Context() context: RequestContext,
  ): Promise<boolean> {
    return (await this.hidden.one(context, ownerId)) === null;
  }
}
