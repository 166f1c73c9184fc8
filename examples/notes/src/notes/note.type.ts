import { Field, ID, ObjectType } from '@nestjs/graphql';

@ObjectType('Note')
export class NoteType {
  @Field(() => ID)
  id: string;

  @Field()
  text: string;
}
