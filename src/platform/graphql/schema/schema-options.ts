import type { GqlModuleOptions } from '@nestjs/graphql';
import { withLeanFields } from './fields.js';
import { DateTimeScalar } from './scalars.js';

/** Gives the options for any schema with Strata's types. Nest's own `Date` scalar would clash with ours. */
export function schemaOptions(): Pick<GqlModuleOptions, 'transformSchema' | 'buildSchemaOptions'> {
  return {
    transformSchema: withLeanFields,
    buildSchemaOptions: { scalarsMap: [{ type: Date, scalar: DateTimeScalar }] },
  };
}
