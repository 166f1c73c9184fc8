import { Field, ID, ObjectType } from '@nestjs/graphql';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';

export const LIST_NAME = '1 to 200 characters, trimmed.';

@ObjectType('TodoList', { registerIn: StrataTypes, description: 'A named group of todos.' })
export class TodoListType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field({ description: LIST_NAME })
  name!: string;
}
