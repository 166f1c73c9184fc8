import { Field, ID, InputType, Int, ObjectType } from '@nestjs/graphql';
import { enumType } from '../../../platform/graphql/fields.js';
import { textScalar } from '../../../platform/graphql/scalars.js';
import type { FormatName } from '../format.js';
import { StrataTypes } from '../../../platform/graphql/strata-types.js';

const Base64Scalar = textScalar('Base64', 'Bytes, as Base64 text.');

export const TodoFormatEnum = enumType<FormatName>('TodoFormat', 'A file format for todos.', {
  JSON: "Strata's own, which loses nothing.",
  CSV: 'A table with a header, as a spreadsheet saves it.',
  TODOIST_CSV: "Todoist's project files.",
  TODO_TXT: 'todo.txt, or a plain list of lines.',
  ICALENDAR: 'VTODO components, as in Thunderbird and Nextcloud.',
  TASKWARRIOR: 'The JSON of `task export`.',
});

@InputType({ description: 'A file to import.' })
export class ImportTodosInput {
  @Field(() => Base64Scalar, {
    description: "The file's bytes, in whatever encoding it was saved. Up to 10 MiB.",
  })
  file!: string;

  @Field(() => TodoFormatEnum, { nullable: true, description: 'It is detected when left out.' })
  format?: FormatName | null;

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

  @Field(() => [ImportWarningType], { description: 'The first 1,000 warnings, and a count of any others.' })
  warnings!: ImportWarningType[];
}
