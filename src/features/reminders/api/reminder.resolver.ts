import { Args, Context, Int, Mutation, Parent, ResolveField, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/core/actor.js';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access.guard.js';
import type { RequestContext } from '../../../platform/graphql/context.js';
import { IdArg } from '../../../platform/graphql/fields.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import { OperationIdArg } from '../../todos/api/arguments.types.js';
import { TodoType } from '../../todos/api/todo.types.js';
import type { Todo } from '../../todos/todo.js';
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
