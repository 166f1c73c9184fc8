import { Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { enumType } from '../../../platform/graphql/schema/fields.js';
import { textScalar } from '../../../platform/graphql/schema/scalars.js';
import { StrataTypes } from '../../../platform/graphql/schema/strata-types.js';
import type { ColumnChoice, FormatName } from '../format.js';

const Base64Scalar = textScalar('Base64', 'Bytes, as Base64 text.');

export const TodoFormatEnum = enumType<FormatName>('TodoFormat', 'A file format for todos.', {
  JSON: "Strata's own, which loses nothing.",
  CSV: 'A table with a header, as a spreadsheet saves it.',
  TODOIST_CSV: "Todoist's project files.",
  TODO_TXT: 'todo.txt, or a plain list of lines.',
  ICALENDAR: 'VTODO components, as in Thunderbird and Nextcloud.',
  TASKWARRIOR: 'The JSON of `task export`.',
  MARKDOWN: "Checklists and tables, with Obsidian's marks.",
  GOOGLE_TASKS: 'The Tasks.json of Google Takeout. It is only imported.',
  TRELLO: "A board's JSON or CSV. It is only imported.",
  VIKUNJA: 'The data.json of an export. It is only imported.',
});

const Column = (description: string): PropertyDecorator =>
  Field(() => String, { nullable: true, description });

@InputType({
  description: "Which of a table's columns is which: each by its heading, or by its number from 1.",
})
class ImportColumnsInput implements ColumnChoice {
  @Column('The title.')
  title?: string | null;

  @Column('The notes.')
  notes?: string | null;

  @Column('The due date.')
  due?: string | null;

  @Column('Whether it is done.')
  completed?: string | null;

  @Column('The name of the list.')
  list?: string | null;

  @Column('The tags.')
  tags?: string | null;

  @Column('The priority.')
  priority?: string | null;

  @Field(() => Boolean, {
    nullable: true,
    description: 'Whether the first row names the columns. It is detected when left out.',
  })
  hasHeader?: boolean | null;
}

@InputType({ description: 'A file to import.' })
export class ImportTodosInput {
  @Field(() => Base64Scalar, {
    description: "The file's bytes, in whatever encoding it was saved. Up to 32 MiB.",
  })
  file!: string;

  @Field(() => TodoFormatEnum, { nullable: true, description: 'It is detected when left out.' })
  format?: FormatName | null;

  @Field(() => String, {
    nullable: true,
    description: 'Such as `windows-1251` or `shift_jis`. It is detected when left out.',
  })
  encoding?: string | null;

  @Field(() => ImportColumnsInput, {
    nullable: true,
    description: 'For a table whose columns are not recognised.',
  })
  columns?: ImportColumnsInput | null;

  @Field(() => ID, {
    nullable: true,
    description: "A list to put all the todos in, instead of the file's own lists.",
  })
  listId?: string | null;

  @Field({ defaultValue: false, description: 'Gives the report, and changes nothing.' })
  dryRun!: boolean;
}

@ObjectType('ImportWarning', {
  registerIn: StrataTypes,
  description: 'Something that was not taken just as it stood.',
})
class ImportWarningType {
  @Field(() => Int, { nullable: true, description: 'Counted from 1. Null if it is about the whole file.' })
  line!: number | null;

  @Field({ description: 'What it was, and what became of it.' })
  message!: string;
}

@ObjectType('ImportReport', {
  registerIn: StrataTypes,
  description: 'What an import did, or on a dry run, would do.',
})
export class ImportReportType {
  @Field(() => TodoFormatEnum, { description: 'The format that the file was read as.' })
  format!: FormatName;

  @Field(() => Int, { description: 'How many todos were added.' })
  imported!: number;

  @Field(() => Int, { description: 'How many were there already, or had been deleted in their source.' })
  skipped!: number;

  @Field(() => [ImportWarningType], { description: 'A few of each cause, with a count of the others.' })
  warnings!: ImportWarningType[];
}
