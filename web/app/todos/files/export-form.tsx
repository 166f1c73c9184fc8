import { useApolloClient } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { ExportTodosDocument, type TodoFormat } from '../../generated.js';
import { download } from '../../ui/download.js';
import { type Entered, Field, Form, Options } from '../../ui/form.js';
import { EXTENSIONS, FORMATS, ListField } from './formats.js';

export default function ExportForm({ onDone }: { onDone: () => void }): ReactNode {
  const client = useApolloClient();

  async function save(entered: Entered): Promise<void> {
    const variables = { format: entered('format') as TodoFormat, listId: entered('listId') || null };
    const { data } = await client.query({ query: ExportTodosDocument, variables, fetchPolicy: 'no-cache' });
    download(`todos.${EXTENSIONS[variables.format] ?? 'txt'}`, data?.exportTodos ?? '');
    onDone();
  }

  return (
    <Form action="Download" onSubmit={save}>
      <div className="pair">
        <Field as="select" label="Format" name="format" hint="Only JSON keeps everything.">
          <Options of={Object.fromEntries(Object.entries(FORMATS).filter(([name]) => name in EXTENSIONS))} />
        </Field>
        <ListField label="From" none="All lists" />
      </div>
    </Form>
  );
}
