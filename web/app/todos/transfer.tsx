import { useApolloClient, useMutation } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import {
  ExportTodosDocument,
  ImportTodosDocument,
  type ImportTodosMutation,
  type TodoFormat,
} from '../generated.js';
import { Field, Form, Options, type Entered } from '../ui/form.js';
import { toast } from '../ui/toasts.js';
import type { List } from './views.js';

const FORMATS: Record<TodoFormat, string> = {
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
const EXTENSIONS: Partial<Record<TodoFormat, string>> = {
  JSON: 'json',
  CSV: 'csv',
  TODOIST_CSV: 'csv',
  TODO_TXT: 'txt',
  ICALENDAR: 'ics',
  TASKWARRIOR: 'json',
  MARKDOWN: 'md',
};

type Report = ImportTodosMutation['importTodos'];

interface Props {
  readonly lists: readonly List[];
  readonly onDone: () => void;
}

function base64Of(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve((reader.result as string).split(',')[1] ?? '');
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

function ListField({
  lists,
  label,
  none,
}: {
  lists: readonly List[];
  label: string;
  none: string;
}): ReactNode {
  return (
    <Field as="select" label={label} name="listId">
      <Options of={{ '': none, ...Object.fromEntries(lists.map(({ id, name }) => [id, name])) }} />
    </Field>
  );
}

const todos = (count: number): string => `${count.toLocaleString()} ${count === 1 ? 'todo' : 'todos'}`;

/** The first submit is a dry run. Only the second, of the same choices, imports. */
export function ImportForm({ lists, onDone }: Props): ReactNode {
  const [run] = useMutation(ImportTodosDocument);
  const [preview, setPreview] = useState<Report>();

  async function submit(entered: Entered, form: HTMLFormElement): Promise<void> {
    const file = await base64Of(new FormData(form).get('file') as File);
    const format = (entered('format') || null) as TodoFormat | null;
    const { data } = await run({
      variables: { input: { file, format, listId: entered('listId') || null, dryRun: !preview } },
    });
    setPreview(data?.importTodos);
    if (!preview || !data) return;
    toast(`Imported ${todos(data.importTodos.imported)}.`);
    onDone();
  }

  return (
    <Form action={preview ? `Import ${todos(preview.imported)}` : 'Preview'} onSubmit={submit}>
      <div onChange={() => setPreview(undefined)}>
        <Field
          label="File"
          name="file"
          type="file"
          hint="Up to 32 MiB. Nothing is saved until you have seen the preview."
        />
        <div className="pair">
          <Field as="select" label="Format" name="format">
            <Options of={{ '': 'Detect it', ...FORMATS }} />
          </Field>
          <ListField lists={lists} label="Into" none="The file's own lists" />
        </div>
      </div>
      <div role="status">{preview && <Preview report={preview} />}</div>
    </Form>
  );
}

function Preview({ report: { format, imported, skipped, warnings } }: { report: Report }): ReactNode {
  return (
    <>
      <p>
        Read as {FORMATS[format]}: {todos(imported)} to add, and {skipped.toLocaleString()} to skip.
      </p>
      {warnings.length > 0 && (
        <ul className="warnings" tabIndex={0} aria-label="Warnings">
          {warnings.map(({ line, message }, index) => (
            <li key={index}>
              {line !== null && `Line ${line}: `}
              {message}
            </li>
          ))}
        </ul>
      )}
    </>
  );
}

export function ExportForm({ lists, onDone }: Props): ReactNode {
  const client = useApolloClient();

  async function download(entered: Entered): Promise<void> {
    const variables = { format: entered('format') as TodoFormat, listId: entered('listId') || null };
    const { data } = await client.query({ query: ExportTodosDocument, variables, fetchPolicy: 'no-cache' });
    const href = URL.createObjectURL(new Blob([data?.exportTodos ?? '']));
    Object.assign(document.createElement('a'), {
      href,
      download: `todos.${EXTENSIONS[variables.format] ?? 'txt'}`,
    }).click();
    URL.revokeObjectURL(href);
    onDone();
  }

  return (
    <Form action="Download" onSubmit={download}>
      <div className="pair">
        <Field as="select" label="Format" name="format" hint="Only JSON keeps everything.">
          <Options of={Object.fromEntries(Object.entries(FORMATS).filter(([name]) => name in EXTENSIONS))} />
        </Field>
        <ListField lists={lists} label="From" none="All lists" />
      </div>
    </Form>
  );
}
