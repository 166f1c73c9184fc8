import { Args, Field, ID, InputType, Int, Mutation, Query, Resolver } from '@nestjs/graphql';
import { Me, OpenToApiTokens } from '../../../platform/graphql/access/access.guard.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { OperationIdArg, type Todo, TodoType, UpdateTodoInput } from '../../todos/index.js';
import { QuickAddService } from '../quick-add.service.js';
import type { ParsedTodo } from '../read-line.js';
import type { TextSpan } from '../words.js';
import { ParsedTodoType } from './quick-add.types.js';

const LineArg = Args('text', {
  description:
    'A line such as `Pay rent tomorrow 9am p2 #home +Bills`, of up to 2,000 characters. Dates are English.',
});

const TypedAtArg = Args('typedAt', {
  type: () => DateTimeScalar,
  nullable: true,
  description: 'When it was typed, which "tomorrow" is counted from. The default is now.',
});

@InputType({ description: 'A part of a text, by UTF-16 offsets.' })
class TextSpanInput implements TextSpan {
  @Field(() => Int, { description: 'Its first place.' })
  start!: number;

  @Field(() => Int, { description: 'The first place after it.' })
  end!: number;
}

const LiteralArg = Args('literal', {
  type: () => [TextSpanInput],
  nullable: true,
  description: 'Parts of the line that stay in the title, whatever they look like.',
});

@Resolver(() => ParsedTodoType)
@OpenToApiTokens()
export class QuickAddResolver {
  constructor(private readonly service: QuickAddService) {}

  @Query(() => ParsedTodoType, { description: 'Reads a line as quick add does, and makes nothing.' })
  @Cost({ cost: 4000 })
  parseTodo(
    @Me() actor: Actor,
    @LineArg text: string,
    @TypedAtArg typedAt?: Date | null,
    @LiteralArg literal?: readonly TextSpan[] | null,
  ): Promise<ParsedTodo> {
    return unwrap(this.service.parse(actor, text, typedAt?.getTime(), {}, literal ?? []));
  }

  @Mutation(() => TodoType, { description: 'Adds the todo that a line of text describes.' })
  @Cost({ cost: 4000 })
  quickAddTodo(
    @Me() actor: Actor,
    @LineArg text: string,
    @Args('id', { type: () => ID, nullable: true, description: 'A UUID of your own for the todo.' })
    id?: string | null,
    @Args('input', {
      type: () => UpdateTodoInput,
      nullable: true,
      description: "Fills what the text doesn't say, such as the list or the day on view.",
    })
    input?: Readonly<UpdateTodoInput> | null,
    @TypedAtArg typedAt?: Date | null,
    @OperationIdArg operationId?: string | null,
    @LiteralArg literal?: readonly TextSpan[] | null,
  ): Promise<Todo> {
    return unwrap(
      this.service.add(actor, text, { id, input, typedAt: typedAt?.getTime(), literal, operationId }),
    );
  }
}
