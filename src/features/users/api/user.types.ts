import { Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import type { Role, UserId } from '../../../platform/identity/actor.js';
import { connectionType } from '../../../platform/graphql/schema/connection.types.js';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import { Relation } from '../../../platform/graphql/schema/relation.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import type { NewUser, Player, User, UserChanges } from '../user.js';
import type { UserService } from '../user.service.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

export const RoleEnum = enumType<Role>('Role', 'What a user may do.', {
  MEMBER: 'Works with their own data.',
  ADMIN: 'Also manages users and sees their practice, but not their todos.',
});

const ALIAS = 'The name to sign in with: 2 to 32 characters, unique whatever their case.';
const NAME = 'A full name, up to 200 characters.';
const AGE = 'In years, from 0 to 150.';
const TIME_ZONE = 'An IANA name, such as `Europe/Berlin`. It is UTC unless set.';

@ObjectType('Player', { registerIn: StrataTypes, description: 'All that one user may see of another.' })
export class PlayerType implements Player {
  @Field(() => ID, { description: "The user's id." })
  id!: UserId;

  @Field({ description: "The user's alias." })
  alias!: string;
}

export function playerRelation(users: UserService): Relation<UserId, Player> {
  return Relation.byId((_, ids) => users.players(ids));
}

@ObjectType('User', { registerIn: StrataTypes, description: 'An account. Only its owner and admins see it.' })
export class UserType implements User {
  @Field(() => ID, { description: 'A UUID.' })
  id!: UserId;

  @Field({ description: ALIAS })
  alias!: string;

  @Field(() => String, { nullable: true, description: NAME })
  name!: string | null;

  @Field(() => Int, { nullable: true, description: AGE })
  age!: number | null;

  @Field(() => RoleEnum, { description: 'What the user may do.' })
  role!: Role;

  @Field({ description: TIME_ZONE })
  timeZone!: string;

  @Field(() => DateTimeScalar, { description: 'When the account was made.' })
  createdAt!: number;
}

export const UserConnection = connectionType('User', UserType);

@InputType({ isAbstract: true })
abstract class ProfileInput {
  @Field(() => String, { nullable: true, description: NAME })
  name?: string | null;

  @Field(() => Int, { nullable: true, description: AGE })
  age?: number | null;

  @Field(() => String, { nullable: true, description: TIME_ZONE })
  timeZone?: string | null;
}

@InputType({ description: 'A new account.' })
export class CreateUserInput extends ProfileInput implements NewUser {
  @Field({ description: ALIAS })
  alias!: string;

  @Field({ description: '8 to 1,024 characters.' })
  password!: string;
}

@InputType({ description: 'A field that is left out stays. Null clears `name` and `age`.' })
export class UpdateUserInput extends ProfileInput implements UserChanges {
  @Field(() => String, { nullable: true, description: ALIAS })
  alias?: string | null;
}
