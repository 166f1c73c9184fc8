import { Args, Context, ID, Mutation, Parent, Query, ResolveField, Resolver } from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { allowanceOf } from '../../../platform/graphql/limits/operation-allowance.js';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import type { Related, Relation } from '../../../platform/graphql/schema/relation.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { type Player, playerRelation, PlayerType, UserService } from '../../users/index.js';
import type { Todo } from '../model/todo.js';
import { type Completion, CompletionService } from '../services/completion.service.js';
import { OccurrenceService } from '../services/occurrence.service.js';
import { OccurrenceArg, OperationIdArg, TodoIdArg } from './arguments.types.js';
import { CompletionConnection, CompletionsArgs, CompletionType } from './completion.types.js';
import { LocalDateScalar } from './dates.types.js';
import { TodoType } from './todo.types.js';

@Resolver(() => CompletionType)
@OpenToApiTokens()
export class OccurrenceResolver {
  private readonly players: Relation<UserId, Player>;

  constructor(
    private readonly service: OccurrenceService,
    private readonly done: CompletionService,
    users: UserService,
  ) {
    this.players = playerRelation(users);
  }

  @Query(() => CompletionConnection, {
    description:
      'What was done and still stands, last first: each completed todo, and each completed occurrence within the history.',
  })
  completions(
    @Me() actor: Actor,
    @Args({ type: () => CompletionsArgs }) args: Readonly<CompletionsArgs>,
    @Context() context: RequestContext,
  ): Promise<Page<Completion>> {
    return unwrap(this.done.page(actor, args, allowanceOf(context)));
  }

  @Mutation(() => [TodoType], {
    description:
      "Gives all of these todos another date, or none of them. Their times and a repeat's series stay.",
  })
  @Cost({ items: 200 })
  postponeTodos(
    @Me() actor: Actor,
    @Args('ids', { type: () => [ID], description: 'Up to 200.' }) ids: string[],
    @Args('date', { type: () => LocalDateScalar, description: 'The new due date. It may be an earlier one.' })
    date: string,
    @OperationIdArg operationId?: string | null,
    @Args('occurrences', {
      type: () => [LocalDateScalar],
      nullable: 'itemsAndList',
      description:
        'For each id, the occurrence that you mean, or null. A todo that has moved past it stays as it is.',
    })
    occurrences?: (string | null)[] | null,
  ): Promise<Todo[]> {
    return unwrap(this.service.postpone(actor, ids, date, { operationId, occurrences }));
  }

  @Mutation(() => TodoType, {
    description:
      'Moves a repeat on without completing it. The turn stays with whoever has it. CONFLICT at the last occurrence.',
  })
  skipOccurrence(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @OccurrenceArg occurrence?: string | null,
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.service.skip(actor, id, { operationId, occurrence }));
  }

  @Mutation(() => TodoType, {
    description:
      'Takes back the latest completed occurrence of a repeat, whoever completed it. An earlier one is CONFLICT.',
  })
  reopenOccurrence(
    @Me() actor: Actor,
    @TodoIdArg id: string,
    @Args('occurrence', {
      type: () => LocalDateScalar,
      description: 'Its date in the series. If that is open, nothing changes.',
    })
    occurrence: string,
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.service.reopen(actor, id, occurrence, { operationId }));
  }

  @ResolveField(() => PlayerType, {
    nullable: true,
    description: 'Who did it. Null for a deleted user, and where the history does not say.',
  })
  by(@Parent() { byId }: Completion, @Context() context: RequestContext): Related<Player> | null {
    return byId && this.players.one(context, byId);
  }
}
