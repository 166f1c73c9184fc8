import { Field, ID, ObjectType } from '@nestjs/graphql';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import type { ListRole } from '../../todos/index.js';
import { PlayerType } from '../../users/index.js';

export const ListRoleEnum = enumType<ListRole>('ListRole', 'What a user may do with a list.', {
  OWNER: 'All that an editor may, and rename, share and delete it.',
  EDITOR: 'Read and change its todos.',
  VIEWER: 'Read its todos.',
});

@ObjectType('ListMember', {
  registerIn: StrataTypes,
  description: 'Someone who is in a list, or invited to it.',
})
export class ListMemberType {
  @Field(() => PlayerType, { description: 'Who.' })
  player!: PlayerType;

  @Field(() => ListRoleEnum, { description: 'What they may do.' })
  role!: ListRole;

  @Field({ description: 'False while they are only invited.' })
  accepted!: boolean;
}

@ObjectType('Invitation', {
  registerIn: StrataTypes,
  description: 'An invitation to a list, which waits for your answer.',
})
export class InvitationType {
  @Field(() => ID, { description: "The list's id." })
  listId!: string;

  @Field({ description: "The list's name." })
  listName!: string;

  @Field(() => PlayerType, { description: 'Its owner.' })
  from!: PlayerType;

  @Field(() => ListRoleEnum, { description: 'What you would be.' })
  role!: ListRole;
}
