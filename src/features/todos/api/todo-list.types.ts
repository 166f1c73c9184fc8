import { Field, ID, ObjectType } from '@nestjs/graphql';

export const LIST_NAME = '1 to 200 characters, trimmed.';

@ObjectType('TodoList', { description: 'A named group of todos.' })
export class TodoListType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field({ description: LIST_NAME })
  name!: string;
}
