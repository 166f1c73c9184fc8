import { Args, Context, Info, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { GraphQLResolveInfo } from 'graphql';
import { Inject } from '../../../layer/token.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import { type Related, Relation } from '../../../platform/graphql/schema/relation.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { validate } from '../../../platform/text/validation.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { type LeaderboardRow, LeaderboardRowType, leaderboardSchema } from '../../challenges/index.js';
import { type Player, playerRelation, PlayerType, UserService } from '../../users/index.js';
import type { PracticeClass } from '../practice-class.js';
import {
  type ClassFact,
  classFacts,
  classLeaderboard,
  type Pupil,
  pupilOf,
  type RosterEntry,
} from '../roster.js';
import { RosterService } from '../roster.service.js';
import { ClassFactType, ClassLeaderboardArgs, PracticeClassType, PupilType } from './class.types.js';

const isTeacher = ({ ownerId }: PracticeClass, { caller }: RequestContext): boolean => caller?.id === ownerId;

@Resolver(() => PracticeClassType)
export class ClassFieldsResolver {
  private readonly players: Relation<UserId, Player>;
  private readonly roster = new Relation<PracticeClass, RosterEntry>(
    (_, classes) => this.rosters.of(classes),
    ({ classId }) => classId,
    ({ id }) => id,
  );

  constructor(
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly rosters: RosterService,
    users: UserService,
  ) {
    this.players = playerRelation(users);
  }

  @ResolveField(() => PlayerType, { description: 'Who made it.' })
  teacher(@Parent() { ownerId }: PracticeClass, @Context() context: RequestContext): Related<Player> {
    return this.players.one(context, ownerId);
  }

  @ResolveField(() => [LeaderboardRowType], {
    description: 'Its pupils with the most points, but for those who have left the leaderboards.',
  })
  async leaderboard(
    @Parent() parent: PracticeClass,
    @Context() context: RequestContext,
    @Args({ type: () => ClassLeaderboardArgs }) args: Readonly<ClassLeaderboardArgs>,
  ): Promise<LeaderboardRow[]> {
    const [request, roster] = await Promise.all([
      unwrap(validate(leaderboardSchema, args)),
      this.roster.many(context, parent),
    ]);
    return classLeaderboard(roster, request, this.clock.now());
  }

  @ResolveField(() => String, {
    nullable: true,
    description: 'What a pupil joins by. Null for all but the teacher.',
  })
  joinCode(@Parent() parent: PracticeClass, @Context() context: RequestContext): string | null {
    return isTeacher(parent, context) ? parent.joinCode : null;
  }

  @ResolveField(() => [PupilType], { nullable: true, description: 'By alias. Null for all but the teacher.' })
  @Cost({ items: 30 })
  async pupils(
    @Parent() parent: PracticeClass,
    @Context() context: RequestContext,
    @Info() info: GraphQLResolveInfo,
  ): Promise<Pupil[] | null> {
    if (!isTeacher(parent, context)) return null;
    return (await this.roster.many(context, parent, info)).map((entry) => pupilOf(entry, this.clock.now()));
  }

  @ResolveField(() => [ClassFactType], {
    nullable: true,
    description: 'All of 1×1 to 12×12, row by row. Null for all but the teacher.',
  })
  @Cost({ items: 144 })
  async facts(
    @Parent() parent: PracticeClass,
    @Context() context: RequestContext,
  ): Promise<ClassFact[] | null> {
    return isTeacher(parent, context)
      ? classFacts(await this.roster.many(context, parent), this.clock.now())
      : null;
  }
}
