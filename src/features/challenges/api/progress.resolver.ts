import { Args, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/core/actor.js';
import { Me } from '../../../platform/graphql/access.guard.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import { ProgressService, type PracticeStats } from '../progress/progress.service.js';
import { LEARNER_ALIAS, PracticeStatsType } from './progress.types.js';

@Resolver(() => PracticeStatsType)
export class ProgressResolver {
  constructor(private readonly service: ProgressService) {}

  @Query(() => PracticeStatsType, { description: "A learner's points, streaks, badges and mastery." })
  practiceStats(
    @Me() actor: Actor,
    @Args('alias', { type: () => String, nullable: true, description: LEARNER_ALIAS }) alias?: string | null,
  ): Promise<PracticeStats> {
    return unwrap(this.service.stats(actor, alias));
  }
}
