import { Args, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import { Cost, IdArg } from '../../../platform/graphql/schema/fields.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { type Check, type CheckAnswer, RECENT_CHECKS } from '../checks/check.js';
import { CheckService } from '../checks/check.service.js';
import { CheckAnswerInput, CheckType } from './check.types.js';

@Resolver(() => CheckType)
export class CheckResolver {
  constructor(private readonly service: CheckService) {}

  @Query(() => [CheckType], { description: 'Your newest 20 checks, newest first.' })
  @Cost({ items: RECENT_CHECKS })
  checks(@Me() actor: Actor): Promise<Check[]> {
    return unwrap(this.service.recent(actor));
  }

  @Mutation(() => CheckType, { description: 'Sets you 25 questions from the tables of 2 to 12.' })
  startCheck(@Me() actor: Actor): Promise<Check> {
    return unwrap(this.service.start(actor));
  }

  @Mutation(() => CheckType, {
    description: 'Hands a check in, once. It counts towards mastery, and earns no points.',
  })
  finishCheck(
    @Me() actor: Actor,
    @IdArg("The check's id.") id: string,
    @Args('answers', {
      type: () => [CheckAnswerInput],
      description: 'One for each question, in their order.',
    })
    answers: readonly CheckAnswer[],
  ): Promise<Check> {
    return unwrap(this.service.finish(actor, id, answers));
  }
}
