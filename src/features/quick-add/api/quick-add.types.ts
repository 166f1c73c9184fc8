import { Field, Int, ObjectType } from '@nestjs/graphql';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import { DueType, type Priority, PriorityEnum, RecurrenceType, TodoListType } from '../../todos/index.js';

@ObjectType('TextSpan', { registerIn: StrataTypes, description: 'A part of a text, by UTF-16 offsets.' })
export class TextSpanType {
  @Field(() => Int, { description: 'The first offset that is in it.' })
  start!: number;

  @Field(() => Int, { description: 'The first offset after it.' })
  end!: number;
}

@ObjectType('ParsedTodo', { registerIn: StrataTypes, description: 'What a line of text says about a todo.' })
export class ParsedTodoType {
  @Field({ description: 'What is left of the line. It may be empty, or too long for a todo.' })
  title!: string;

  @Field(() => DueType, { nullable: true, description: 'When it is due, in your own zone.' })
  due!: DueType | null;

  @Field(() => RecurrenceType, { nullable: true, description: 'How it repeats.' })
  recurrence!: RecurrenceType | null;

  @Field(() => PriorityEnum, { description: 'From `p1` for URGENT to `p4` for LOW.' })
  priority!: Priority;

  @Field(() => [String], { description: 'Each `#tag`, without its sign.' })
  tags!: string[];

  @Field(() => TodoListType, { nullable: true, description: 'The list of yours that `+Name` names.' })
  list!: TodoListType | null;

  @Field(() => [TextSpanType], { description: 'The parts of the text that are not the title, in order.' })
  understood!: TextSpanType[];
}
