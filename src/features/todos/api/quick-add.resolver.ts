import { Args, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/core/actor.js';
import { Me } from '../../../platform/graphql/access.guard.js';
import { Cost } from '../../../platform/graphql/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/scalars.js';
import { unwrap } from '../../../platform/graphql/unwrap.js';
import { QuickAddService } from '../quick-add/quick-add.service.js';
import type { ParsedTodo } from '../quick-add/read-line.js';
import { LINE, ParsedTodoType, TYPED_AT } from './quick-add.types.js';

@Resolver(() => ParsedTodoType)
export class QuickAddResolver {
  constructor(private readonly service: QuickAddService) {}

  @Query(() => ParsedTodoType, { description: 'Reads a line as quick add does, and makes nothing.' })
  @Cost({ cost: 4000 })
  parseTodo(
    @Me() actor: Actor,
    @Args('text', { description: LINE }) text: string,
    @Args('typedAt', { type: () => DateTimeScalar, nullable: true, description: TYPED_AT })
    typedAt?: Date | null,
  ): Promise<ParsedTodo> {
    return unwrap(this.service.parse(actor, text, typedAt?.getTime()));
  }
}
