import type { GqlModuleOptions } from '@nestjs/graphql';
import { withLeanFields } from './fields.js';
import { DateTimeScalar } from './scalars.js';

/** What any schema needs that holds Strata's types. Nest's own scalar for a `Date` has the same name as ours. */
export function schemaOptions(): Pick<GqlModuleOptions, 'transformSchema' | 'buildSchemaOptions'> {
  return {
    transformSchema: withLeanFields,
    buildSchemaOptions: { scalarsMap: [{ type: Date, scalar: DateTimeScalar }] },
  };
}
