import { ArgsType, Field, ID, InputType } from '@nestjs/graphql';
import { PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import type { TodoFilter } from '../read/todo-filter.js';
import type { QueryOrder } from '../model/todo-query.js';
import type { Priority } from '../model/todo.js';
import { LocalDateScalar } from './dates.types.js';
import { PriorityEnum } from './todo.types.js';

const TodoOrderEnum = enumType<QueryOrder>('TodoOrder', 'An order for a page of todos.', {
  POSITION: 'Your own order, as `moveTodo` sets it. New todos come last.',
  DUE: "Soonest first, a day's all-day todos before its timed ones, and undated todos last.",
  PRIORITY: 'Most pressing first, and then in your own order.',
  NEWEST: 'Last created first.',
  COMPLETED: 'Last completed first, and then the open ones in your own order.',
});

@InputType('TodoFilter', { description: 'All the conditions that are given must hold.' })
class TodoFilterInput implements TodoFilter {
  @Field(() => Boolean, { nullable: true, description: 'Only completed todos, or only open ones.' })
  completed?: boolean | null;

  @Field(() => ID, { nullable: true, description: 'In this list.' })
  listId?: string | null;

  @Field(() => String, { nullable: true, description: 'With this tag, in any case.' })
  tag?: string | null;

  @Field(() => PriorityEnum, { nullable: true, description: 'With just this priority.' })
  priority?: Priority | null;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'Due on or after this date, in your time zone.',
  })
  dueFrom?: string | null;

  @Field(() => LocalDateScalar, {
    nullable: true,
    description: 'Due on or before this date, in your time zone.',
  })
  dueTo?: string | null;

  @Field(() => String, {
    nullable: true,
    description: 'Every word occurs in the title or the notes, whatever its case or accents.',
  })
  search?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Only todos without a parent, or if false, only subtasks.',
  })
  topLevel?: boolean | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Only todos in a list, or if false, only those in none: the inbox.',
  })
  inList?: boolean | null;

  @Field(() => ID, { nullable: true, description: 'Assigned to this user now.' })
  assigneeId?: string | null;
}

@ArgsType()
export class TodosArgs extends PageArgs {
  @Field(() => TodoFilterInput, {
    nullable: true,
    description: 'Which todos. The default is all, subtasks too.',
  })
  filter?: TodoFilter | null;

  @Field(() => TodoOrderEnum, { defaultValue: 'POSITION', description: 'In which order.' })
  orderBy!: QueryOrder;
}
