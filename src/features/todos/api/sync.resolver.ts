import { Args, Context, Field, ID, Int, ObjectType, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { allowanceOf } from '../../../platform/graphql/limits/operation-allowance.js';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { SyncService, type ChangeSet } from '../services/sync.service.js';
import { TodoListType } from './todo-list.types.js';
import { TodoType } from './todo.types.js';

/** The size of the set counts for each of its lists already. */
const Paged = Cost({ items: 1 });

@ObjectType('TodoChangeSet', {
  registerIn: StrataTypes,
  description: 'Apply these in order until `hasMore` is false, and you hold just what `todos` gives.',
})
class TodoChangeSetType {
  @Field({
    description: 'Drop what you hold first: your cursor is too old, not yours, or from before a restore.',
  })
  reset!: boolean;

  @Field(() => [TodoType], { description: 'The new and changed todos, as they are now.' })
  @Paged
  todos!: TodoType[];

  @Field(() => [ID], { description: 'The todos to drop. You may never have held some of them.' })
  removedTodoIds!: string[];

  @Field(() => [TodoListType], { description: 'All of your lists.' })
  @Paged
  lists!: TodoListType[];

  @Field({ description: 'Pass it as `since` next time.' })
  cursor!: string;

  @Field({ description: 'Whether to ask again at once.' })
  hasMore!: boolean;
}

@Resolver()
@OpenToApiTokens()
export class SyncResolver {
  constructor(private readonly service: SyncService) {}

  @Query(() => TodoChangeSetType, { description: 'What has changed in your todos since a cursor.' })
  todoChanges(
    @Me() actor: Actor,
    @Args('since', {
      type: () => String,
      nullable: true,
      description: 'The last `cursor`. Without one: all todos.',
    })
    since: string | null | undefined,
    @Args('first', {
      type: () => Int,
      defaultValue: 200,
      description: 'At most this many todos, from 1 to 200.',
    })
    first: number,
    @Context() context: RequestContext,
  ): Promise<ChangeSet> {
    return unwrap(this.service.changes(actor, since, first, allowanceOf(context)));
  }
}
