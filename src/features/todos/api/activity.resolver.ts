import { Args, Context, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { IdArg } from '../../../platform/graphql/schema/fields.js';
import type { Related, Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { type Player, playerRelation, PlayerType, UserService } from '../../users/index.js';
import type { JournalEntry } from '../model/journal-entry.js';
import { ActivityService } from '../services/activity.service.js';
import { UndoService } from '../services/undo.service.js';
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
  ): Promise<Page<JournalEntry>> {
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
  by(@Parent() entry: JournalEntry, @Context() context: RequestContext): Related<Player> {
    return this.players.one(context, entry.actorId);
  }
}
