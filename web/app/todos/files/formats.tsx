import type { ReactNode } from 'react';
import type { TodoFormat } from '../../generated.js';
import { Field, Options } from '../../ui/form.js';
import { useBoard } from '../context.js';

export const FORMATS: Record<TodoFormat, string> = {
  JSON: 'Strata JSON',
  CSV: 'CSV',
  TODOIST_CSV: 'Todoist CSV',
  TODO_TXT: 'todo.txt',
  ICALENDAR: 'iCalendar',
  TASKWARRIOR: 'Taskwarrior',
  MARKDOWN: 'Markdown',
  GOOGLE_TASKS: 'Google Tasks',
  TRELLO: 'Trello',
  VIKUNJA: 'Vikunja',
};
/** Of the formats that are exported too. */
export const EXTENSIONS: Partial<Record<TodoFormat, string>> = {
  JSON: 'json',
  CSV: 'csv',
  TODOIST_CSV: 'csv',
  TODO_TXT: 'txt',
  ICALENDAR: 'ics',
  TASKWARRIOR: 'json',
  MARKDOWN: 'md',
};

export function ListField({ label, none }: { label: string; none: string }): ReactNode {
  const { lists } = useBoard();
  return (
    <Field as="select" label={label} name="listId">
      <Options of={{ '': none, ...Object.fromEntries(lists.map(({ id, name }) => [id, name])) }} />
    </Field>
  );
}
