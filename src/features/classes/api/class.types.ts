import { ArgsType, Field, Float, ID, Int, ObjectType } from '@nestjs/graphql';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import {
  type LeaderboardPeriod,
  type LeaderboardRequest,
  PeriodEnum,
  PracticeStatsType,
} from '../../challenges/index.js';
import { PlayerType } from '../../users/index.js';
import type { ClassChanges } from '../practice-class.js';

@ObjectType('ClassFact', {
  registerIn: StrataTypes,
  description: 'How a class stands with one multiplication.',
})
export class ClassFactType {
  @Field(() => Int, { description: 'The first factor, from 1 to 12.' })
  valueA!: number;

  @Field(() => Int, { description: 'The second factor, from 1 to 12.' })
  valueB!: number;

  @Field(() => Float, { description: "The mean of its pupils' estimated chances of a right answer." })
  mastery!: number;
}

@ObjectType('Pupil', {
  registerIn: StrataTypes,
  description: 'What a teacher sees of someone while they are in the class.',
})
export class PupilType {
  @Field(() => PlayerType, { description: 'Who.' })
  player!: PlayerType;

  @Field(() => PracticeStatsType, { description: 'Their practice so far.' })
  stats!: PracticeStatsType;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'When they last answered a fact of the tables.',
  })
  lastPractisedAt!: number | null;

  @Field(() => Int, {
    nullable: true,
    description: 'Of the newest check that they have handed in, out of 25.',
  })
  lastCheckScore!: number | null;
}

@ObjectType('PracticeClass', { registerIn: StrataTypes, description: 'A teacher and their pupils.' })
export class PracticeClassType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => String, { description: '1 to 100 characters.' })
  name!: string;

  @Field(() => [Int], { description: 'What its pupils are set. Empty for all.' })
  tables!: number[];
}

@ArgsType()
export class ClassLeaderboardArgs implements LeaderboardRequest {
  @Field(() => PeriodEnum, { defaultValue: 'THIS_WEEK', description: 'Which points count.' })
  period!: LeaderboardPeriod;

  @Field(() => Int, { defaultValue: 10, description: 'How many rows, from 1 to 200.' })
  first!: number;
}

@ArgsType()
export class UpdateClassArgs implements ClassChanges {
  @Field(() => ID, { description: "The class's id." })
  id!: string;

  @Field(() => String, { nullable: true, description: '1 to 100 characters.' })
  name?: string | null;

  @Field(() => [Int], { nullable: true, description: 'From 1 to 12. Empty for all.' })
  tables?: number[] | null;

  @Field({ defaultValue: false, description: 'Replaces the code. Those who have joined stay.' })
  newJoinCode!: boolean;
}
