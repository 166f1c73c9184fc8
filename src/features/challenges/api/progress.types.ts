import { Field, Float, Int, ObjectType } from '@nestjs/graphql';
import { Cost, enumType } from '../../../platform/graphql/schema/fields.js';
import type { Badge } from '../progress/score.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

export const BadgeEnum = enumType<Badge>('Badge', 'An award. Each is won once, and kept.', {
  FIRST_CORRECT: 'A first right answer.',
  BRONZE: '100 points.',
  SILVER: '500 points.',
  GOLD: '2,000 points.',
  STREAK_OF_TEN: 'Ten right in a row.',
  TABLE_MASTER: 'All twelve facts of a table were last answered right, and have a mastery of 0.9 or more.',
});

export const LEARNER_ALIAS = 'Whose to show, if not your own. Only an admin may name another user.';

@ObjectType({ registerIn: StrataTypes, isAbstract: true })
abstract class AttemptCounts {
  @Field(() => Int, { description: 'How many challenges were answered. Only first attempts count.' })
  attempts!: number;

  @Field(() => Int, { description: 'How many of those were right.' })
  correct!: number;
}

@ObjectType('FactStats', {
  registerIn: StrataTypes,
  description: 'How a learner stands with one multiplication.',
})
class FactStatsType extends AttemptCounts {
  @Field(() => Int, { description: 'The first factor, from 1 to 12.' })
  valueA!: number;

  @Field(() => Int, { description: 'The second factor, from 1 to 12.' })
  valueB!: number;

  @Field(() => Float, { description: 'The estimated chance, from 0 to 1, of a right answer now.' })
  mastery!: number;

  @Field(() => Int, {
    nullable: true,
    description: 'The median time of its last five right answers that were timed.',
  })
  typicalMilliseconds!: number | null;

  @Field({ description: 'Whether it is mastered, and usually answered within six seconds.' })
  fluent!: boolean;
}

@ObjectType('PracticeStats', { registerIn: StrataTypes, description: "A learner's practice so far." })
export class PracticeStatsType extends AttemptCounts {
  @Field(() => Int, { description: 'All the points earned.' })
  points!: number;

  @Field(() => Int, { description: 'Right answers in a row, up to now.' })
  streak!: number;

  @Field(() => Int, { description: 'The longest streak so far.' })
  bestStreak!: number;

  @Field(() => [BadgeEnum], { description: 'In the order in which they were won.' })
  badges!: Badge[];

  @Field(() => [FactStatsType], { description: 'All of 1×1 to 12×12, row by row.' })
  @Cost({ items: 144 })
  facts!: FactStatsType[];
}
