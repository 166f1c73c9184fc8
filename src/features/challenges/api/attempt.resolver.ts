import { Args, Context, Int, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { IdArg } from '../../../platform/graphql/schema/fields.js';
import { type Related, Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { type Player, playerRelation, PlayerType, UserService } from '../../users/index.js';
import type { Attempt } from '../attempts/attempt.js';
import { AttemptService } from '../attempts/attempt.service.js';
import type { Challenge } from '../challenge.js';
import { AttemptConnection, AttemptsArgs, AttemptType } from './attempt.types.js';
import { ChallengeType } from './challenge.types.js';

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
