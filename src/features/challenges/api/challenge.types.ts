import { ArgsType, Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { connectionType, PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import type { ChallengeChanges, ChallengeOrigin, NewChallenge } from '../challenge.js';
import type { Difficulty } from '../model/selector.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

const OriginEnum = enumType<ChallengeOrigin>('ChallengeOrigin', 'Where a challenge came from.', {
  RANDOM: 'From `randomChallenge`.',
  ADAPTIVE: 'From `nextChallenge`.',
  CUSTOM: 'From `createChallenge`.',
});

export const DifficultyEnum = enumType<Difficulty>(
  'Difficulty',
  'How many answers the learner should get right.',
  {
    EASY: 'About 90%.',
    MEDIUM: 'About 75%.',
    HARD: 'About 60%.',
  },
);

const VALUE_A = 'The first factor, from 0 to 999.';
const VALUE_B = 'The second factor, from 0 to 999.';

@ObjectType('Challenge', {
  registerIn: StrataTypes,
  description: 'A multiplication to solve. It never shows its solution.',
})
export class ChallengeType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => Int, { description: VALUE_A })
  valueA!: number;

  @Field(() => Int, { description: VALUE_B })
  valueB!: number;

  @Field(() => OriginEnum, { description: 'Where it came from.' })
  origin!: ChallengeOrigin;

  @Field({ description: 'Whether it has had an attempt, right or wrong.' })
  answered!: boolean;

  @Field(() => DateTimeScalar, { description: 'When it was set.' })
  createdAt!: number;
}

export const ChallengeConnection = connectionType('Challenge', ChallengeType);

@ArgsType()
export class ChallengesArgs extends PageArgs {
  @Field(() => Boolean, { nullable: true, description: 'Only those that have, or have not, been answered.' })
  answered?: boolean | null;
}

@InputType({ description: 'A challenge with factors of your choice.' })
export class CreateChallengeInput implements NewChallenge {
  @Field(() => Int, { description: VALUE_A })
  valueA!: number;

  @Field(() => Int, { description: VALUE_B })
  valueB!: number;

  @Field(() => ID, { nullable: true, description: 'Lets an admin set it for a learner, who then owns it.' })
  userId?: string | null;
}

@InputType({ description: 'A factor that is left out stays. Neither can be null.' })
export class UpdateChallengeInput implements ChallengeChanges {
  @Field(() => Int, { nullable: true, description: VALUE_A })
  valueA?: number | null;

  @Field(() => Int, { nullable: true, description: VALUE_B })
  valueB?: number | null;
}
