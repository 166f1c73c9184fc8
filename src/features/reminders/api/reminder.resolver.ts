import { Args, Context, Int, Mutation, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { IdArg } from '../../../platform/graphql/schema/fields.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { OperationIdArg, type Todo, TodoType } from '../../todos/index.js';
import { remindersOf } from '../reminder.js';
import { ReminderService } from '../reminder.service.js';

@Resolver(() => TodoType)
@OpenToApiTokens()
export class ReminderResolver {
  constructor(private readonly service: ReminderService) {}

  @Mutation(() => TodoType, {
    description:
      'Replaces the reminders of a todo that has a due date. They go to its assignee, or else to you.',
  })
  setReminders(
    @Me() actor: Actor,
    @IdArg("The todo's id.", 'todoId') id: string,
    @Args('minutesBefore', {
      type: () => [Int],
      description: 'Up to 5, each from 0 to 527,040, which is 366 days.',
    })
    minutesBefore: number[],
    @OperationIdArg operationId?: string | null,
  ): Promise<Todo> {
    return unwrap(this.service.set(actor, id, minutesBefore, { operationId }));
  }

  @ResolveField(() => [Int], {
    description:
      'Minutes before it is due, or before 09:00 if it is all-day. Unless it is assigned, each member sees their own.',
  })
  reminders(@Parent() todo: Todo, @Context() { caller }: RequestContext): number[] {
    return caller ? remindersOf(todo, caller.id) : [];
  }
}
