import { Module } from '@nestjs/common';

/**
 * Nest puts all object types of the process into every schema, where our `User` would clash with a host's.
 * With `registerIn: StrataTypes`, they stay out of a schema whose `include` doesn't list this module.
 */
@Module({})
export class StrataTypes {}
