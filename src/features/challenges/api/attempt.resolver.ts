import { Args, Context, Int, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import type { Page } from '../../../platform/core/paging.js';
import { Me } from '../../../platform/graphql/access.guard.js';
import { type RequestContext } from '../../../platform/graphql/context.js';
import { IdArg } from '../../../platform/graphql/fields.js';
import { Relation, type Related } from '../../../platform/graphql/relation.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import type { Player } from '../../users/user.js';
import { UserService } from '../../users/user.service.js';
import { playerRelation, PlayerType } from '../../users/api/user.types.js';
import type { Challenge } from '../challenge.js';
import { ChallengeType } from './challenge.types.js';
import type { Attempt } from '../attempts/attempt.js';
import { AttemptService } from '../attempts/attempt.service.js';
import { AttemptConnection, AttemptsArgs, AttemptType } from './attempt.types.js';

@Resolver(() => AttemptType)
export class AttemptResolver {
  private readonly players: Relation<UserId, Player>;
  private readonly challenges = new Relation<Attempt, Challenge>(
    (_, attempts) => this.service.challengesOf(attempts),
    (challenge) => challenge.id,
    (attempt) => attempt.challengeId,
  );

  constructor(
    private readonly service: AttemptService,
    users: UserService,
  ) {
    this.players = playerRelation(users);
  }

  @Query(() => AttemptType, { nullable: true, description: 'One of your attempts.' })
  attempt(@Me() actor: Actor, @IdArg("The attempt's id.") id: string): Promise<Attempt> {
    return unwrap(this.service.get(actor, id));
  }

  @Query(() => AttemptConnection, { description: "A learner's attempts, newest first." })
  attempts(
    @Me() actor: Actor,
    @Args({ type: () => AttemptsArgs }) args: Readonly<AttemptsArgs>,
  ): Promise<Page<Attempt>> {
    return unwrap(this.service.page(actor, args.alias, args));
  }

  @Mutation(() => AttemptType, { description: 'Answers one of your challenges.' })
  attemptChallenge(
    @Me() actor: Actor,
    @IdArg("The challenge's id.", 'challengeId') challengeId: string,
    @Args('resultAttempt', { type: () => Int, description: 'Your answer.' }) resultAttempt: number,
    @Args('milliseconds', {
      type: () => Int,
      nullable: true,
      description: 'The time that it took. One under 200 ms or over two minutes is ignored.',
    })
    milliseconds?: number | null,
  ): Promise<Attempt> {
    return unwrap(this.service.answer(actor, challengeId, resultAttempt, milliseconds));
  }

  @ResolveField(() => PlayerType, { description: 'Who answered.' })
  player(@Parent() attempt: Attempt, @Context() context: RequestContext): Related<Player> {
    return this.players.one(context, attempt.ownerId);
  }

  @ResolveField(() => ChallengeType, { description: 'What was asked.' })
  challenge(@Parent() attempt: Attempt, @Context() context: RequestContext): Related<Challenge> {
    return this.challenges.one(context, attempt);
  }
}
