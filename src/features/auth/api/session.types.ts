import { Field, ObjectType } from '@nestjs/graphql';
import { Secret } from '../../../platform/graphql/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/scalars.js';
import { UserType } from '../../users/api/user.types.js';
import type { SignedIn } from '../session.js';
import { StrataTypes } from '../../../platform/graphql/strata-types.js';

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
