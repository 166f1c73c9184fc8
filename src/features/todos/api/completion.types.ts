import { ArgsType, Field, ID, ObjectType } from '@nestjs/graphql';
import { connectionType, PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { LocalDateScalar } from './dates.types.js';
import { TodoType } from './todo.types.js';

@ObjectType('Completion', {
  registerIn: StrataTypes,
  description: 'A completed todo, or one completed occurrence of a repeat.',
})
export class CompletionType {
  @Field(() => ID, { description: "A UUID. For a completed todo, it is the todo's own." })
  id!: string;

  @Field(() => TodoType, { description: 'The todo, as it is now.' })
  todo!: TodoType;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'The date in its series, which `reopenOccurrence` takes. Null if the todo did not repeat.',
  })
  occurrence!: string | null;

  @Field(() => DateTimeScalar, { description: 'When it was done.' })
  completedAt!: number;
}

export const CompletionConnection = connectionType('Completion', CompletionType);

@ArgsType()
export class CompletionsArgs extends PageArgs {
  @Field(() => ID, { nullable: true, description: 'Of the todos that are in this list now.' })
  listId?: string | null;

  @Field(() => ID, { nullable: true, description: 'Of this todo.' })
  todoId?: string | null;
}
