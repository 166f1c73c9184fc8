import { ArgsType, Field, ID, Int, ObjectType } from '@nestjs/graphql';
import { connectionType, PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { Derived } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { BadgeEnum, LEARNER_ALIAS } from './progress.types.js';
import type { Badge } from '../progress/score.js';
import { isCorrect } from '../attempts/attempt.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

@ObjectType('Attempt', {
  registerIn: StrataTypes,
  description: 'An answer to a challenge, as the server marked it.',
})
export class AttemptType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => Int, { description: 'The answer that was given.' })
  resultAttempt!: number;

  @Field({ description: 'Whether it was right.' })
  @Derived(isCorrect)
  correct!: boolean;

  @Field(() => Int, { description: 'The right answer.' })
  solution!: number;

  @Field(() => Int, {
    description: 'What it earned: 10 if it was right and the first, unless the challenge is CUSTOM.',
  })
  points!: number;

  @Field(() => [BadgeEnum], { description: 'The badges that it won.' })
  newBadges!: Badge[];

  @Field(() => DateTimeScalar, { description: 'When it was given.' })
  createdAt!: number;

  @Field(() => Int, {
    nullable: true,
    description: 'The time that it took, if the client gave a credible one.',
  })
  milliseconds?: number;
}

export const AttemptConnection = connectionType('Attempt', AttemptType);

@ArgsType()
export class AttemptsArgs extends PageArgs {
  @Field(() => String, { nullable: true, description: LEARNER_ALIAS })
  alias?: string | null;
}
