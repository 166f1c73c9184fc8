import { Field, InputType, ObjectType } from '@nestjs/graphql';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar, textScalar } from '../../../platform/graphql/schema/scalars.js';
import type { DueInput } from '../../../calendar/due.js';
import type { RecurrenceInput, RepeatFrom } from '../../../calendar/recurrence.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

export const LocalDateScalar = textScalar('LocalDate', 'A calendar date with no zone, as `YYYY-MM-DD`.');
const LocalTimeScalar = textScalar(
  'LocalTime',
  'A time of day, as `HH:MM`. Seconds are accepted, and not kept.',
);

const RepeatFromEnum = enumType<RepeatFrom>('RepeatFrom', 'What the next date is counted from.', {
  DUE_DATE: 'The date on which the todo was due.',
  COMPLETION: 'The date on which it was completed.',
});

const DATE = 'The day on the calendar.';
const TIME = 'The time on the clock. An all-day todo has none.';
const RULE = 'An RFC 5545 RRULE value from daily to yearly, such as `FREQ=WEEKLY;BYDAY=MO,TH`.';
const FROM = 'What the next date is counted from.';

@ObjectType('Due', {
  registerIn: StrataTypes,
  description: 'When a todo is due, in wall-clock time. An all-day todo has only a date.',
})
export class DueType {
  @Field(() => LocalDateScalar, { description: DATE })
  date!: string;

  @Field(() => LocalTimeScalar, { nullable: true, description: TIME })
  time!: string | null;

  @Field(() => String, { nullable: true, description: 'The IANA zone of that clock.' })
  timeZone!: string | null;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'The instant that the date, time and zone come to.',
  })
  at!: number | null;
}

@InputType('DueInput', { description: 'A date, or a date and a time.' })
export class DueInputType implements DueInput {
  @Field(() => LocalDateScalar, { description: DATE })
  date!: string;

  @Field(() => LocalTimeScalar, { nullable: true, description: TIME })
  time?: string | null;

  @Field(() => String, { nullable: true, description: 'An IANA zone for the time. The default is your own.' })
  timeZone?: string | null;
}

@ObjectType('Recurrence', { registerIn: StrataTypes, description: 'How a todo repeats.' })
export class RecurrenceType {
  @Field({ description: RULE })
  rule!: string;

  @Field(() => RepeatFromEnum, { description: FROM })
  from!: RepeatFrom;
}

@InputType('RecurrenceInput', { description: 'How a todo is to repeat. It needs a due date.' })
export class RecurrenceInputType implements RecurrenceInput {
  @Field({ description: RULE })
  rule!: string;

  @Field(() => RepeatFromEnum, { defaultValue: 'DUE_DATE', description: FROM })
  from!: RepeatFrom;
}
