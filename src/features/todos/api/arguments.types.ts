import { Args, ID, Int } from '@nestjs/graphql';
import { IdArg } from '../../../platform/graphql/schema/fields.js';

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

export function FlagArg(name: string, description: string): ParameterDecorator {
  return Args(name, { type: () => Boolean, defaultValue: false, description });
}
