import { useMutation } from '@apollo/client/react';
import { type ReactNode, useState } from 'react';
import { v7 } from 'uuid';
import { badField } from '../../apollo/errors.js';
import { ImportTodosDocument, type ImportTodosMutation, type TodoFormat } from '../../generated.js';
import { type Entered, Field, Form, Options } from '../../ui/form.js';
import { toast } from '../../ui/toasts.js';
import { counted } from '../../ui/words.js';
import { useTodos } from '../context.js';
import { FORMATS, ListField } from './formats.js';

type Report = ImportTodosMutation['importTodos'];

function base64Of(file: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = (): void => resolve((reader.result as string).split(',')[1] ?? '');
    reader.onerror = reject;
    reader.readAsDataURL(file);
  });
}

const COLUMNS = { title: 'Title column', due: 'Due date column', completed: 'Done column' };

/** The first submit is a dry run. Only the second, of the same choices, imports. */
export default function ImportForm({ onDone }: { onDone: () => void }): ReactNode {
  const { workspace } = useTodos();
  const [run] = useMutation(ImportTodosDocument);
  const [preview, setPreview] = useState<Report & { operationId: string }>();

  async function submit(entered: Entered, form: HTMLFormElement): Promise<void> {
    const file = new FormData(form).get('file') as File;
    if (file.name === '') throw badField('file', 'Choose a file first.');
    const columns = Object.keys(COLUMNS)
      .filter(entered)
      .map((name) => [name, entered(name)] as const);
    const input = {
      file: await base64Of(file),
      format: (entered('format') || null) as TodoFormat | null,
      listId: entered('listId') || null,
      encoding: entered('encoding') || null,
      columns: columns.length > 0 ? Object.fromEntries(columns) : null,
      dryRun: !preview?.imported,
    };
    const { data } = await run({ variables: { input, operationId: preview?.operationId } });
    setPreview(data && { ...data.importTodos, operationId: v7() });
    if (!preview?.imported || !data) return;
    const words = `Undo the import of ${file.name}`;
    toast(`Imported ${counted(data.importTodos.imported, 'todo')}.`, () =>
      workspace.make([{ kind: 'undo', variables: { operationId: preview.operationId }, words, effects: {} }]),
    );
    onDone();
  }

  return (
    <Form
      action={preview?.imported ? `Import ${counted(preview.imported, 'todo')}` : 'Preview'}
      onSubmit={submit}
    >
      <div className="stack" onChange={() => setPreview(undefined)}>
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
          <ListField label="Into" none="The file's own lists" />
        </div>
        <details>
          <summary>If it is misread</summary>
          <div className="pair">
            <Field label="Encoding" name="encoding" hint="Such as windows-1251." />
            {Object.entries(COLUMNS).map(([name, label]) => (
              <Field key={name} label={label} name={name} hint="Its heading or number." />
            ))}
          </div>
        </details>
      </div>
      <div role="status">{preview && <Preview report={preview} />}</div>
    </Form>
  );
}

function Preview({ report: { format, imported, skipped, warnings } }: { report: Report }): ReactNode {
  return (
    <>
      <p>
        Read as {FORMATS[format]}: {counted(imported, 'todo')} to add, and {skipped.toLocaleString()} to skip.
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
