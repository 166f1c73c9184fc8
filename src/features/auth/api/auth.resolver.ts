import { Args, Mutation, Resolver } from '@nestjs/graphql';
import { Me, Public } from '../../../platform/graphql/access/access.guard.js';
import { Address } from '../../../platform/graphql/context.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { IdArg } from '../../../platform/graphql/schema/fields.js';
import type { Actor } from '../../../platform/identity/actor.js';
import type { Caller } from '../../../platform/identity/authenticator.js';
import { CreateUserInput, type User, UserType } from '../../users/index.js';
import { AuthService } from '../auth.service.js';
import type { SignedIn } from '../session.js';
import { SessionService } from '../session.service.js';
import { SessionType } from './session.types.js';

const NewPasswordArg = Args('newPassword', { description: '8 to 1,024 characters.' });

@Resolver(() => SessionType)
export class AuthResolver {
  constructor(
    private readonly auth: AuthService,
    private readonly sessions: SessionService,
  ) {}

  @Public()
  @Mutation(() => SessionType, { description: 'Makes an account and signs it in, unless sign-up is closed.' })
  signUp(
    @Args('input', { type: () => CreateUserInput, description: 'The new account.' })
    input: Readonly<CreateUserInput>,
    @Address() address: string,
  ): Promise<SignedIn> {
    return unwrap(this.auth.signUp(input, address));
  }

  @Public()
  @Mutation(() => SessionType, {
    description: 'Gives a token. A wrong alias or password is UNAUTHENTICATED.',
  })
  signIn(
    @Args('alias', { description: 'In any case.' }) alias: string,
    @Args('password', { description: "The account's password." }) password: string,
    @Address() address: string,
  ): Promise<SignedIn> {
    return unwrap(this.auth.signIn(alias, password, address));
  }

  @Mutation(() => Boolean, { description: 'Ends the token that this request came with.' })
  signOut(@Me() caller: Caller): Promise<boolean> {
    return unwrap(this.sessions.end(caller).map(() => true));
  }

  @Mutation(() => SessionType, { description: 'Ends all of your tokens, and gives a new one.' })
  changePassword(
    @Me() actor: Actor,
    @Args('currentPassword', { description: 'Your password until now.' }) currentPassword: string,
    @NewPasswordArg newPassword: string,
    @Address() address: string,
  ): Promise<SignedIn> {
    return unwrap(this.auth.changePassword(actor, currentPassword, newPassword, address));
  }

  @Mutation(() => UserType, { description: "Sets a user's password and ends their tokens. For admins." })
  resetPassword(
    @Me() actor: Actor,
    @IdArg("The user's id.") id: string,
    @NewPasswordArg newPassword: string,
  ): Promise<User> {
    return unwrap(this.auth.resetPassword(actor, id, newPassword));
  }
}
