import { ArgsType, Field, ID, ObjectType } from '@nestjs/graphql';
import { connectionType, PageArgs } from '../../../platform/graphql/schema/connection.types.js';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import { DateTimeScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import type { ActivityKind } from '../model/journal-entry.js';
import { LocalDateScalar } from './dates.types.js';

const ActivityKindEnum = enumType<ActivityKind>('ActivityKind', 'What was done.', {
  CREATED: 'A todo or a list was added.',
  UPDATED: 'Some of its fields were changed.',
  COMPLETED: 'It was completed, or one of its occurrences was.',
  REOPENED: 'It was opened again.',
  MOVED: 'It was given another place in the order.',
  DELETED: 'It went into the trash, with its subtasks. Or a list was deleted.',
  RESTORED: 'It came back from the trash.',
  ASSIGNED: 'It was given to someone.',
  IMPORTED: 'The todos of a file were added.',
  UNDONE: 'An earlier change was taken back.',
});

@ObjectType('Activity', {
  registerIn: StrataTypes,
  description: 'A change to a todo or a list, in the history.',
})
export class ActivityType {
  @Field(() => ID, { description: 'A UUID.' })
  id!: string;

  @Field(() => ID, { description: 'What `undo` takes. The server makes one if the client sent none.' })
  operationId!: string;

  @Field(() => ActivityKindEnum, { description: 'What was done.' })
  kind!: ActivityKind;

  @Field(() => DateTimeScalar, { description: 'When.' })
  at!: number;

  @Field(() => ID, { nullable: true, description: 'To which todo. Null for an import or a list.' })
  todoId!: string | null;

  @Field(() => ID, { nullable: true, description: 'In which list, or to which. It may have been deleted.' })
  listId!: string | null;

  @Field(() => String, {
    nullable: true,
    description: "The todo's title or the list's name, just afterwards.",
  })
  title!: string | null;

  @Field(() => [String], { description: "The names of the todo's fields that changed." })
  fields!: string[];

  @Field(() => LocalDateScalar, {
    nullable: true,
    description:
      'The occurrence or due date that was completed, or the occurrence that was postponed, skipped or reopened.',
  })
  occurrence!: string | null;

  @Field({ description: 'Whether its operation has since been undone.' })
  undone!: boolean;
}

export const ActivityConnection = connectionType('Activity', ActivityType, ['change', 'changes']);

@ArgsType()
export class ActivityArgs extends PageArgs {
  @Field(() => ID, { nullable: true, description: 'Of this todo, which may have been deleted.' })
  todoId?: string | null;

  @Field(() => ID, { nullable: true, description: 'Of the todos that were in this list at the time.' })
  listId?: string | null;

  @Field(() => ActivityKindEnum, { nullable: true, description: 'Of this kind.' })
  kind?: ActivityKind | null;

  @Field(() => Boolean, {
    defaultValue: false,
    description: 'Also the creating, renaming and deleting of lists.',
  })
  withLists?: boolean;
}
