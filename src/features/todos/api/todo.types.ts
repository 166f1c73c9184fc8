import { Field, Float, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { connectionType } from '../../../platform/graphql/schema/connection.types.js';
import { Derived, enumType, LongText } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { dateOfOccurrence } from '../model/completion.js';
import type { PlainField } from '../model/todo-fields.js';
import type { NewTodo, TodoChanges } from '../model/todo-input.js';
import type { Priority, Todo } from '../model/todo.js';
import {
  DueInputType,
  DueType,
  LocalDateScalar,
  RecurrenceInputType,
  RecurrenceType,
} from './dates.types.js';

export const PriorityEnum = enumType<Priority>('Priority', 'How pressing a todo is.', {
  NONE: 'The default.',
  LOW: 'It can wait.',
  MEDIUM: 'Between low and high.',
  HIGH: 'It should be done soon.',
  URGENT: 'The highest.',
});

const TITLE = '1 to 1,000 characters, trimmed.';
const NOTES = 'Plain text, up to 100,000 characters.';
const DUE = 'When it is due.';
const RECURRENCE = 'How it repeats.';
const TAGS = 'Up to 50, of up to 100 characters. Tags that differ only in case are one.';
const PRIORITY = 'How pressing it is.';

@ObjectType('Todo', { registerIn: StrataTypes, description: 'Something to do. Only its owner sees it.' })
export class TodoType implements Record<PlainField, unknown> {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field({ description: TITLE })
  title!: string;

  @Field({ description: NOTES })
  @LongText()
  notes!: string;

  @Field({ description: 'Whether it is done.' })
  @Derived((todo: Todo) => todo.completedAt !== null)
  completed!: boolean;

  @Field(() => DateTimeScalar, { nullable: true, description: 'When it was done. Null while it is open.' })
  completedAt!: number | null;

  @Field(() => PriorityEnum, { description: PRIORITY })
  priority!: Priority;

  @Field(() => DueType, { nullable: true, description: DUE })
  due!: DueType | null;

  @Field(() => RecurrenceType, { nullable: true, description: RECURRENCE })
  recurrence!: RecurrenceType | null;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description:
      'The date in its series at which a repeat stands. It is `due.date` unless that was postponed. Null without a rule.',
  })
  @Derived((todo: Todo) => todo.recurrence && dateOfOccurrence(todo))
  occurrence!: string | null;

  @Field(() => [String], { description: TAGS })
  tags!: string[];

  @Field(() => Float, { description: 'Sorts as the POSITION order does, with the id to break ties.' })
  position!: number;

  @Field(() => Int, { description: 'Starts at 1 and rises with each change. See `expectedVersion`.' })
  version!: number;

  @Field(() => DateTimeScalar, { description: 'When it was made.' })
  createdAt!: number;

  @Field(() => DateTimeScalar, { description: 'When it last changed.' })
  updatedAt!: number;
}

export const TodoConnection = connectionType('Todo', TodoType);

/** The properties of a class that must be declared, though each is optional. */
type Declares<Class, Name extends keyof Class> = Partial<Pick<Class, Name>>;

@InputType({ isAbstract: true })
abstract class TodoDetailsInput implements Declares<TodoDetailsInput, Exclude<PlainField, 'title'>> {
  @Field(() => String, { nullable: true, description: NOTES })
  notes?: string | null;

  @Field(() => PriorityEnum, { nullable: true, description: PRIORITY })
  priority?: Priority | null;

  @Field(() => DueInputType, { nullable: true, description: DUE })
  due?: DueInputType | null;

  @Field(() => RecurrenceInputType, { nullable: true, description: RECURRENCE })
  recurrence?: RecurrenceInputType | null;

  @Field(() => [String], { nullable: true, description: TAGS })
  tags?: string[] | null;

  @Field(() => ID, { nullable: true, description: 'The list to put it in.' })
  listId?: string | null;

  @Field(() => ID, {
    nullable: true,
    description: 'The todo to make it a subtask of. Todos nest 8 levels deep.',
  })
  parentId?: string | null;
}

@InputType({ description: 'A new todo.' })
export class CreateTodoInput extends TodoDetailsInput implements NewTodo {
  @Field(() => ID, {
    nullable: true,
    description: "A UUID of your own, so that a retry can't create two. CONFLICT if it is taken.",
  })
  id?: string | null;

  @Field({ description: TITLE })
  title!: string;
}

@InputType({ description: 'A field that is left out stays. Null clears any but `title`.' })
export class UpdateTodoInput extends TodoDetailsInput implements TodoChanges {
  @Field(() => String, { nullable: true, description: TITLE })
  title?: string | null;
}
