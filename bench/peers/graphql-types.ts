import { ArgsType, registerEnumType, Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';

@ObjectType()
class Due {
  @Field() date!: string;
  @Field(() => String, { nullable: true }) time!: string | null;
  @Field(() => String, { nullable: true }) timeZone!: string | null;
}

@ObjectType()
class Recurrence {
  @Field() rule!: string;
  @Field() from!: string;
}

@ObjectType()
export class TodoList {
  @Field(() => ID) id!: string;
  @Field() name!: string;
}

@ObjectType('Todo')
export class TodoType {
  @Field(() => ID) id!: string;
  @Field() title!: string;
  @Field() notes!: string;
  @Field() completed!: boolean;
  @Field() priority!: string;
  @Field(() => Int) version!: number;
  @Field() createdAt!: Date;
  @Field() updatedAt!: Date;
  @Field(() => [String]) tags!: string[];
  @Field(() => Due, { nullable: true }) due!: Due | null;
  @Field(() => Recurrence, { nullable: true }) recurrence!: Recurrence | null;
  @Field(() => TodoList, { nullable: true }) list?: object | null;
  @Field(() => TodoType, { nullable: true }) parent?: object | null;
  @Field(() => [TodoType]) subtasks?: object[];
}

@ObjectType()
class PageInfo {
  @Field() hasNextPage!: boolean;
  @Field(() => String, { nullable: true }) endCursor!: string | null;
}

@ObjectType()
export class TodoConnection {
  @Field(() => [TodoType]) nodes!: TodoType[];
  @Field() pageInfo!: PageInfo;
}

@InputType()
export class CreateTodoInput {
  @Field() title!: string;
}

@InputType()
export class UpdateTodoInput {
  @Field() title!: string;
}

@InputType()
class TodoFilter {
  @Field() completed!: boolean;
}

const TodoOrder = { POSITION: 'POSITION' };
registerEnumType(TodoOrder, { name: 'TodoOrder' });

@ArgsType()
export class TodosArgs {
  @Field(() => Int) first!: number;
  @Field(() => TodoFilter, { nullable: true }) filter?: TodoFilter;
  @Field(() => TodoOrder, { nullable: true }) orderBy?: string;
  @Field(() => String, { nullable: true }) after?: string;
}
