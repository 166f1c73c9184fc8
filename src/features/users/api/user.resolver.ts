import { Args, ID, Mutation, Query, Resolver } from '@nestjs/graphql';
import type { Actor, Role } from '../../../platform/identity/actor.js';
import type { Page } from '../../../platform/paging/paging.js';
import { Me, Public } from '../../../platform/graphql/access/access.guard.js';
import { PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { IdArg } from '../../../platform/graphql/schema/fields.js';
import { unwrap } from '../../../platform/graphql/errors/unwrap.js';
import { RegistrationService } from '../registration.service.js';
import type { User } from '../user.js';
import { UserService } from '../user.service.js';
import { CreateUserInput, RoleEnum, UpdateUserInput, UserConnection, UserType } from './user.types.js';

const UserIdArg = IdArg("The user's id.");

@Resolver(() => UserType)
export class UserResolver {
  constructor(
    private readonly service: UserService,
    private readonly registration: RegistrationService,
  ) {}

  @Public()
  @Query(() => UserType, { nullable: true, description: 'Who is signed in. Null without a valid token.' })
  me(@Me() actor: Actor | undefined): Promise<User> | null {
    return actor ? unwrap(this.service.get(actor, actor.id)) : null;
  }

  @Query(() => UserType, {
    nullable: true,
    description: 'One user: yourself, or anyone if you are an admin.',
  })
  user(@Me() actor: Actor, @UserIdArg id: string): Promise<User> {
    return unwrap(this.service.get(actor, id));
  }

  @Query(() => UserConnection, { description: 'All users, oldest first. For admins.' })
  users(@Me() actor: Actor, @Args({ type: () => PageArgs }) page: Readonly<PageArgs>): Promise<Page<User>> {
    return unwrap(this.service.page(actor, page));
  }

  @Mutation(() => UserType, { description: 'Makes a member, even while sign-up is closed. For admins.' })
  createUser(
    @Me() actor: Actor,
    @Args('input', { type: () => CreateUserInput, description: 'The new account.' })
    input: Readonly<CreateUserInput>,
  ): Promise<User> {
    return unwrap(this.registration.create(actor, input));
  }

  @Mutation(() => [UserType], { description: 'Makes all of these members, or none of them. For admins.' })
  createUsers(
    @Me() actor: Actor,
    @Args('inputs', { type: () => [CreateUserInput], description: 'Up to 1,000 new accounts.' })
    inputs: CreateUserInput[],
  ): Promise<User[]> {
    return unwrap(this.registration.createMany(actor, inputs));
  }

  @Mutation(() => UserType, { description: "Changes your profile, or anyone's if you are an admin." })
  updateUser(
    @Me() actor: Actor,
    @UserIdArg id: string,
    @Args('input', { type: () => UpdateUserInput, description: 'What to change.' })
    input: Readonly<UpdateUserInput>,
  ): Promise<User> {
    return unwrap(this.service.update(actor, id, input));
  }

  @Mutation(() => UserType, { description: 'For admins. Demoting the last admin is a CONFLICT.' })
  setUserRole(
    @Me() actor: Actor,
    @UserIdArg id: string,
    @Args('role', { type: () => RoleEnum, description: 'The new role.' }) role: Role,
  ): Promise<User> {
    return unwrap(this.service.setRole(actor, id, role));
  }

  @Mutation(() => ID, {
    description: "Deletes your account and its data, or anyone's if you are an admin. The last admin stays.",
  })
  deleteUser(@Me() actor: Actor, @UserIdArg id: string): Promise<string> {
    return unwrap(this.service.remove(actor, id));
  }
}
