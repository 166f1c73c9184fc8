import { useMutation } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { UpdateUserDocument, type UserFragment } from '../generated.js';
import { type Entered, Field, Form } from '../ui/form.js';
import { toast } from '../ui/toasts.js';
import { BROWSER_ZONE, ZoneOptions } from './zones.js';

export function ProfileForm({ user }: { user: UserFragment }): ReactNode {
  const [update] = useMutation(UpdateUserDocument);

  async function save(entered: Entered): Promise<void> {
    const age = entered('age') === '' ? null : Number(entered('age'));
    const input = { alias: entered('alias'), name: entered('name'), age, timeZone: entered('timeZone') };
    await update({ variables: { id: user.id, input } });
    toast('The profile is saved.');
  }

  return (
    <Form action="Save profile" onSubmit={save}>
      <div className="pair">
        <Field label="Alias" name="alias" defaultValue={user.alias} />
        <Field label="Name" name="name" defaultValue={user.name ?? ''} />
        <Field label="Age" name="age" type="number" defaultValue={user.age ?? ''} />
        <Field
          as="select"
          label="Time zone"
          name="timeZone"
          defaultValue={user.timeZone}
          hint={user.timeZone === BROWSER_ZONE ? undefined : `This browser is in ${BROWSER_ZONE}.`}
        >
          <ZoneOptions current={user.timeZone} />
        </Field>
      </div>
    </Form>
  );
}
