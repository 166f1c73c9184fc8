import { Args, Context, ID, Mutation, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import type { Related, Relation } from '../../../platform/graphql/relation.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import { OperationIdArg, TodoIdArg } from '../../todos/api/arguments.types.js';
import { TodoType } from '../../todos/api/todo.types.js';
import type { Todo } from '../../todos/todo.js';
import { playerRelation, PlayerType } from '../../users/api/user.types.js';
import type { Player } from '../../users/user.js';
import { UserService } from '../../users/user.service.js';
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
