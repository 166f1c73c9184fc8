import { Args, Context, ID, Mutation, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import type { Related, Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { OperationIdArg, type Todo, TodoIdArg, TodoType } from '../../todos/index.js';
import { type Player, playerRelation, PlayerType, UserService } from '../../users/index.js';
import { AssignmentService } from '../assignment.service.js';

@Resolver(() => TodoType)
@OpenToApiTokens()
export class AssignmentResolver {
  private readonly players: Relation<UserId, Player>;

  constructor(
    private readonly service: AssignmentService,
    users: UserService,
  ) {
    this.players = playerRelation(users);
  }

  @Mutation(() => TodoType, {
    description: 'Gives a todo to the first of these users. On a repeat they take turns.',
  })
  assignTodo(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @Args('userIds', { type: () => [ID], description: "Of the list's owner and editors. None clears it." })
    userIds: string[],
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.service.assign(actor, id, userIds, { operationId }));
  }

  @ResolveField(() => PlayerType, { nullable: true, description: 'Whose turn it is.' })
  assignee(@Parent() todo: Todo, @Context() context: RequestContext): Related<Player> {
    return this.players.one(context, todo.assignment?.assigneeId ?? null);
  }

  @ResolveField(() => [PlayerType], {
    description: 'All whom it is assigned to, in the order of their turns.',
  })
  async rotation(@Parent() todo: Todo, @Context() context: RequestContext): Promise<Player[]> {
    const players = (todo.assignment?.rotation ?? []).map((id) => this.players.many(context, id));
    return (await Promise.all(players)).flat();
  }
}
