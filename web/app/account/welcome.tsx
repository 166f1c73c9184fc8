import { useApolloClient } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { ENDPOINT } from '../../server.js';
import { startSession } from '../apollo/session.js';
import { SignInDocument, SignUpDocument } from '../generated.js';
import { Field, Form, type Entered } from '../ui/form.js';
import { BROWSER_ZONE } from './zones.js';

export function Welcome(): ReactNode {
  const client = useApolloClient();
  const [isNew, setNew] = useState(false);

  async function enter(entered: Entered): Promise<void> {
    const given = { alias: entered('alias'), password: entered('password') };
    const session = isNew
      ? (
          await client.mutate({
            mutation: SignUpDocument,
            variables: { input: { ...given, timeZone: BROWSER_ZONE } },
          })
        ).data?.signUp
      : (await client.mutate({ mutation: SignInDocument, variables: given })).data?.signIn;
    if (session) startSession(session.token);
  }

  const other = (
    <button type="button" className="quiet" onClick={() => setNew(!isNew)}>
      {isNew ? 'I have an account' : 'Create an account'}
    </button>
  );
  return (
    <main className="welcome">
      <h1 className="brand">Strata</h1>
      <p className="muted">Your todos, a little practice, and a game now and then.</p>
      <section className="card">
        <Form key={String(isNew)} action={isNew ? 'Sign up' : 'Sign in'} onSubmit={enter} buttons={other}>
          <Field label="Alias" name="alias" autoComplete="username" autoCapitalize="none" autoFocus />
          <Field
            label="Password"
            name="password"
            type="password"
            autoComplete={isNew ? 'new-password' : 'current-password'}
            hint={isNew ? 'At least 8 characters.' : undefined}
          />
        </Form>
      </section>
      <a href={ENDPOINT}>Explore the API</a>
    </main>
  );
}
