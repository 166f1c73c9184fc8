import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import {
  ClassesDocument,
  type ClassFragment,
  DeleteClassDocument,
  LeaveClassDocument,
  UpdateClassDocument,
} from '../generated.js';
import { HeatMap } from '../practice/heat-map.js';
import { TableToggles } from '../practice/tables.js';
import { ConfirmButton, DialogButton } from '../ui/dialog.js';
import { download } from '../ui/download.js';
import { Field, Form } from '../ui/form.js';
import { orToast } from '../ui/toasts.js';

type Pupil = NonNullable<ClassFragment['pupils']>[number];

const COLUMNS: Record<string, (pupil: Pupil) => string | number | undefined> = {
  Pupil: ({ player }) => player.alias,
  Answers: ({ stats }) => stats.attempts,
  Right: ({ stats }) => stats.correct,
  'Fluent facts': ({ stats }) => stats.facts.filter(({ fluent }) => fluent).length,
  'Last check': ({ lastCheckScore }) => lastCheckScore ?? undefined,
  'Last practised': ({ lastPractisedAt }) =>
    lastPractisedAt === null ? undefined : new Date(lastPractisedAt).toLocaleDateString('sv'),
};

/** The mark tells Excel that it is UTF-8, and an apostrophe keeps an alias from being run as a formula. */
function csvOf(pupils: readonly Pupil[]): string {
  const rows = [
    Object.keys(COLUMNS),
    ...pupils.map((pupil) => Object.values(COLUMNS).map((cell) => String(cell(pupil) ?? ''))),
  ];
  const quoted = (cell: string): string => `"${cell.replace(/^[=+@-]/, "'$&").replaceAll('"', '""')}"`;
  return `\ufeff${rows.map((row) => `${row.map(quoted).join()}\r\n`).join('')}`;
}

export function TaughtClass({ taught }: { taught: ClassFragment }): ReactNode {
  const { id, name, tables, joinCode, facts } = taught;
  const pupils = taught.pupils ?? [];
  const [update] = useMutation(UpdateClassDocument);
  const [remove] = useMutation(DeleteClassDocument, { variables: { id }, refetchQueries: [ClassesDocument] });
  const [dismiss] = useMutation(LeaveClassDocument, { refetchQueries: [ClassesDocument] });
  const setTables = (chosen: number[]): void =>
    orToast(
      'set the tables',
      update({
        variables: { id, tables: chosen },
        optimisticResponse: { updatePracticeClass: { ...taught, tables: chosen } },
      }),
    );
  return (
    <section className="card stack" aria-label={name}>
      <header className="heading">
        <h2>{name}</h2>
        <div className="buttons">
          <button type="button" onClick={() => download(`${name}.csv`, csvOf(pupils))}>
            CSV
          </button>
          <DialogButton label="Rename">
            {(close) => (
              <Form
                action="Rename"
                onSubmit={(entered) => update({ variables: { id, name: entered('name') } }).then(close)}
              >
                <Field label="Name" name="name" defaultValue={name} />
              </Form>
            )}
          </DialogButton>
          <ConfirmButton
            label="Delete"
            question={`Delete ${name}?`}
            consequence="Its pupils keep their practice."
            onConfirm={remove}
          />
        </div>
      </header>
      <div className="columns">
        <div className="stack">
          <p className="muted">Pupils join under Practice, Classes, with this code:</p>
          <p className="join-code">{joinCode}</p>
          <div>
            <ConfirmButton
              label="New code"
              question="Replace the code?"
              consequence="The old one stops working. Those who have joined stay."
              onConfirm={() => update({ variables: { id, newJoinCode: true } })}
            />
          </div>
          <TableToggles label="Tables to practise (none for all)" tables={tables} onChange={setTables} />
        </div>
        <div>
          {pupils.length > 0 && facts ? (
            <HeatMap facts={facts} />
          ) : (
            <p className="empty">Nobody has joined yet.</p>
          )}
        </div>
      </div>
      {pupils.length > 0 && (
        <div className="sideways" tabIndex={0}>
          <table className="pupils">
            <thead>
              <tr>
                {Object.keys(COLUMNS).map((heading) => (
                  <th key={heading} scope="col">
                    {heading}
                  </th>
                ))}
                <td />
              </tr>
            </thead>
            <tbody>
              {pupils.map((pupil) => (
                <tr key={pupil.player.id}>
                  {Object.entries(COLUMNS).map(([heading, cell]) => (
                    <td key={heading}>{cell(pupil) ?? '–'}</td>
                  ))}
                  <td>
                    <ConfirmButton
                      label="Remove"
                      question={`Remove ${pupil.player.alias}?`}
                      consequence="They can join again with the code."
                      onConfirm={() => dismiss({ variables: { id, userId: pupil.player.id } })}
                    />
                  </td>
                </tr>
              ))}
            </tbody>
          </table>
        </div>
      )}
    </section>
  );
}
