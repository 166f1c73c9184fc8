import { Field, ObjectType } from '@nestjs/graphql';
import { Secret } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { UserType } from '../../users/index.js';
import type { SignedIn } from '../session.js';

@ObjectType('Session', { registerIn: StrataTypes, description: 'Proof of signing in.' })
export class SessionType implements SignedIn {
  @Secret()
  @Field({ description: 'Send it as `Authorization: Bearer TOKEN`. It is shown only this once.' })
  token!: string;

  @Field(() => DateTimeScalar, { description: 'When the token stops working: 30 days after it was made.' })
  expiresAt!: number;

  @Field(() => UserType, { description: 'Who signed in.' })
  user!: UserType;
}
