import { Args, ID, Int } from '@nestjs/graphql';
import { IdArg } from '../../../platform/graphql/schema/fields.js';
import { LocalDateScalar } from './dates.types.js';

export const TodoIdArg = IdArg("The todo's id.");

export const VersionArg = Args('expectedVersion', {
  type: () => Int,
  nullable: true,
  description: 'The `version` that you last read. If the todo has changed since, the answer is CONFLICT.',
});

export const OperationIdArg = Args('operationId', {
  type: () => ID,
  nullable: true,
  description:
    'A UUID of your own, for `undo` and for retries: sent again, the operation has no second effect.',
});

export const OccurrenceArg = Args('occurrence', {
  type: () => LocalDateScalar,
  nullable: true,
  description:
    'The `occurrence` that you mean, or the due date that you saw. If a repeat has moved past it, nothing changes.',
});

export function FlagArg(name: string, description: string): ParameterDecorator {
  return Args(name, { type: () => Boolean, defaultValue: false, description });
}
