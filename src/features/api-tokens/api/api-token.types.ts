import { Field, ID, ObjectType } from '@nestjs/graphql';
import { enumType, Secret } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import type { TokenScope } from '../api-token.js';

export const TokenScopeEnum = enumType<TokenScope>('TokenScope', 'What an API token may do.', {
  READ_TODOS: 'Read, export and watch your todos and lists.',
  WRITE_TODOS: 'Change them too.',
});

@ObjectType('ApiToken', {
  registerIn: StrataTypes,
  description: 'A token for a script or an app, which works on todos only.',
})
export class ApiTokenType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field({ description: 'What you have called it.' })
  name!: string;

  @Field(() => TokenScopeEnum, { description: 'What it may do.' })
  scope!: TokenScope;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  createdAt!: number;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it ends by itself, if ever.' })
  expiresAt!: number | null;

  @Field(() => DateTimeScalar, {
    nullable: true,
    description: 'When it was last used, to within ten minutes.',
  })
  lastUsedAt!: number | null;
}

@ObjectType('NewApiToken', { registerIn: StrataTypes, description: 'An API token that has just been made.' })
export class NewApiTokenType {
  @Field({ description: 'The secret, to send as a bearer token. It is shown only this once.' })
  @Secret()
  token!: string;

  @Field(() => ApiTokenType, { description: 'How it is listed from now on.' })
  apiToken!: ApiTokenType;
}
