import { Args, ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Actor } from '../../../platform/identity/actor.js';
import type { Caller } from '../../../platform/identity/authenticator.js';
import { Me } from '../../../platform/graphql/access/access.guard.js';
import { Cost, IdArg } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { MAX_TOKENS, type ApiToken, type TokenScope } from '../api-token.js';
import { ApiTokenService, type NewApiToken } from '../api-token.service.js';
import { ApiTokenType, NewApiTokenType, TokenScopeEnum } from './api-token.types.js';

@Resolver(() => ApiTokenType)
export class ApiTokenResolver {
  constructor(private readonly service: ApiTokenService) {}

  @Query(() => [ApiTokenType], { description: 'Your API tokens that have not ended, oldest first.' })
  @Cost({ items: MAX_TOKENS })
  apiTokens(@Me() actor: Actor): Promise<ApiToken[]> {
    return unwrap(this.service.all(actor));
  }

  @Mutation(() => NewApiTokenType, {
    description: 'Makes an API token. You may have up to 50, and a new password ends them all.',
  })
  createApiToken(
    @Me() caller: Caller,
    @Args('name', { description: '1 to 100 characters, to know it by.' }) name: string,
    @Args('scope', {
      type: () => TokenScopeEnum,
      defaultValue: 'WRITE_TODOS',
      description: 'What it may do.',
    })
    scope: TokenScope,
    @Args('expiresAt', {
      type: () => DateTimeScalar,
      nullable: true,
      description: 'When it ends. The default is never.',
    })
    expiresAt?: Date | null,
  ): Promise<NewApiToken> {
    return unwrap(this.service.create(caller, { name, scope, expiresAt: expiresAt?.getTime() }));
  }

  @Mutation(() => ID, { description: 'Ends an API token, closes its sockets, and gives its id.' })
  revokeApiToken(@Me() actor: Actor, @IdArg("The token's id.") id: string): Promise<string> {
    return unwrap(this.service.revoke(actor, id));
  }
}
