import { Module } from '@nestjs/common';

/**
 * Nest puts the object types of the whole process into every schema, where our `User` would clash with a host's.
 * With `registerIn: StrataTypes`, they stay out of a schema that has an `include` and doesn't list this in it.
 */
@Module({})
export class StrataTypes {}
