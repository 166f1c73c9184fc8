import { Args, Context, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import type { Page } from '../../../platform/core/paging.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { IdArg } from '../../../platform/graphql/fields.js';
import type { Related, Relation } from '../../../platform/graphql/relation.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import { playerRelation, PlayerType } from '../../users/api/user.types.js';
import type { Player } from '../../users/user.js';
import { UserService } from '../../users/user.service.js';
import { ActivityService } from '../history/activity.service.js';
import type { Entry } from '../history/entry.js';
import { UndoService } from '../history/undo.service.js';
import { ActivityArgs, ActivityConnection, ActivityType } from './activity.types.js';

@Resolver(() => ActivityType)
@OpenToApiTokens()
export class ActivityResolver {
  private readonly players: Relation<UserId, Player>;

  constructor(
    private readonly service: ActivityService,
    private readonly undoing: UndoService,
    users: UserService,
  ) {
    this.players = playerRelation(users);
  }

  @Query(() => ActivityConnection, { description: 'What has been done to your todos, newest first.' })
  activity(
    @Me() actor: Actor,
    @Args({ type: () => ActivityArgs }) args: Readonly<ActivityArgs>,
  ): Promise<Page<Entry>> {
    return unwrap(this.service.page(actor, args));
  }

  @Mutation(() => Boolean, {
    description:
      'Takes back one of your operations, whole. False if it is undone already, and CONFLICT if what it changed has changed since.',
  })
  undo(
    @Me() actor: Actor,
    @IdArg("The operation's id.", 'operationId') operationId: string,
  ): Promise<boolean> {
    return unwrap(this.undoing.undo(actor, operationId));
  }

  @ResolveField(() => PlayerType, { nullable: true, description: 'Who did it. Null for a deleted user.' })
  by(@Parent() entry: Entry, @Context() context: RequestContext): Related<Player> {
    return this.players.one(context, entry.actorId);
  }
}
