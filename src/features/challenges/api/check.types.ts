import { Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { Cost } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { CHECK_QUESTIONS, type CheckAnswer } from '../checks/check.js';

@ObjectType('CheckQuestion', { registerIn: StrataTypes, description: 'One of the questions of a check.' })
export class CheckQuestionType {
  @Field(() => Int, { description: 'The table, from 2 to 12.' })
  valueA!: number;

  @Field(() => Int, { description: 'The other factor, from 2 to 12.' })
  valueB!: number;

  @Field(() => Int, { nullable: true, description: 'What was answered, if anything.' })
  answer?: number | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether that was right and in time. Null until the check is handed in.',
  })
  correct?: boolean;
}

@ObjectType('Check', {
  registerIn: StrataTypes,
  description: "A timed round in the manner of England's multiplication tables check.",
})
export class CheckType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => [CheckQuestionType], { description: 'All 25, in the order to ask them.' })
  @Cost({ items: CHECK_QUESTIONS })
  questions!: CheckQuestionType[];

  @Field(() => Int, { nullable: true, description: 'How many were right. Null until it is handed in.' })
  score!: number | null;

  @Field(() => DateTimeScalar, { description: 'When it was started.' })
  createdAt!: number;
}

@InputType({ description: 'The answer to one question of a check.' })
export class CheckAnswerInput implements CheckAnswer {
  @Field(() => Int, { nullable: true, description: 'Left out if none was given.' })
  answer?: number | null;

  @Field(() => Int, { description: 'The time that it took. Past 6,000, the answer is wrong.' })
  milliseconds!: number;
}
