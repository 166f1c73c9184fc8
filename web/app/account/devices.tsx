import { useMutation, useQuery } from '@apollo/client/react';
import { type ReactNode, useEffect, useState } from 'react';
import {
  ApiTokensDocument,
  CreateApiTokenDocument,
  RevokeApiTokenDocument,
  type TokenScope,
} from '../generated.js';
import { APP_URL } from '../offline/install.js';
import { ConfirmButton } from '../ui/dialog.js';
import { Field, Form, Options } from '../ui/form.js';
import { Loaded } from '../ui/loaded.js';
import { describeInstant } from '../ui/words.js';

const SCOPES: Record<TokenScope, string> = {
  WRITE_TODOS: 'Read and change todos',
  READ_TODOS: 'Only read todos',
};
const DAV_URL = `${APP_URL}dav/`;

/** API tokens, for task apps and scripts. */
export function Devices({ alias }: { alias: string }): ReactNode {
  const refresh = { refetchQueries: [ApiTokensDocument] };
  const [create, { data: made }] = useMutation(CreateApiTokenDocument, refresh);
  const [revoke] = useMutation(RevokeApiTokenDocument, refresh);
  const hasCaldav = useHasCaldav();
  const line = (label: string, value: string): ReactNode => (
    <div>
      <dt>{label}</dt>
      <dd>
        <code>{value}</code>
      </dd>
    </div>
  );
  return (
    <section className="card stack">
      <h2>{hasCaldav ? 'Phones, apps and scripts' : 'API tokens'}</h2>
      {hasCaldav && (
        <p>
          To have your lists in Apple Reminders, Tasks.org or Thunderbird, make a token for that device, and
          add a CalDAV account there.
        </p>
      )}
      <Loaded query={useQuery(ApiTokensDocument)}>
        {({ apiTokens }) => (
          <ul className="rows">
            {apiTokens.map(({ id, name, scope, lastUsedAt }) => (
              <li key={id}>
                <div className="grow">
                  {name}
                  <p className="details">
                    {SCOPES[scope]}.{' '}
                    {lastUsedAt === null ? 'Never used.' : `Last used ${describeInstant(lastUsedAt)}.`}
                  </p>
                </div>
                <ConfirmButton
                  label="Revoke"
                  question={`Revoke ${name}?`}
                  consequence="Whatever uses it stops working."
                  onConfirm={() => revoke({ variables: { id } })}
                />
              </li>
            ))}
          </ul>
        )}
      </Loaded>
      {made && (
        <div className="inset stack" role="status">
          <strong>Copy the token now. It is shown only this once.</strong>
          <dl className="credentials">
            {hasCaldav && line('Server', DAV_URL)}
            {hasCaldav && line('User name', alias)}
            {line(hasCaldav ? 'Password' : 'Token', made.createApiToken.token)}
          </dl>
        </div>
      )}
      <Form
        action="Make a token"
        onSubmit={(entered, form) =>
          create({ variables: { name: entered('name'), scope: entered('scope') as TokenScope } }).then(() =>
            form.reset(),
          )
        }
      >
        <div className="pair">
          <Field label="What it is for" name="name" placeholder="My phone" />
          <Field as="select" label="What it may do" name="scope">
            <Options of={SCOPES} />
          </Field>
        </div>
      </Form>
    </section>
  );
}

/** CalDAV adds nothing to the schema, so the server is asked as a task app would ask. */
function useHasCaldav(): boolean {
  const [has, setHas] = useState(false);
  useEffect(
    () =>
      void fetch(DAV_URL, { method: 'OPTIONS' }).then(
        ({ headers }) => setHas(headers.has('dav')),
        () => undefined,
      ),
    [],
  );
  return has;
}
