import { useMutation, useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { ClassesDocument, CreateClassDocument, JoinClassDocument, LeaveClassDocument } from '../generated.js';
import { Standings } from '../practice/leaderboard.js';
import { ConfirmButton } from '../ui/dialog.js';
import { Field, Form } from '../ui/form.js';
import { Loaded } from '../ui/loaded.js';
import { TaughtClass } from './taught-class.js';

export function Classes({ myId }: { myId: string }): ReactNode {
  const refresh = { refetchQueries: [ClassesDocument] };
  const [join] = useMutation(JoinClassDocument, refresh);
  const [create] = useMutation(CreateClassDocument, refresh);
  const [leave] = useMutation(LeaveClassDocument, refresh);
  return (
    <div className="stack">
      <Loaded query={useQuery(ClassesDocument)}>
        {({ practiceClasses }) =>
          practiceClasses.map((each) =>
            each.teacher.id === myId ? (
              <TaughtClass key={each.id} taught={each} />
            ) : (
              <section key={each.id} className="card">
                <header className="heading">
                  <h2>{each.name}</h2>
                  <ConfirmButton
                    label="Leave"
                    question={`Leave ${each.name}?`}
                    consequence="Your teacher no longer sees your practice."
                    onConfirm={() => leave({ variables: { id: each.id } })}
                  />
                </header>
                <p className="muted">
                  {each.teacher.alias} teaches it, and has set{' '}
                  {each.tables.length > 0 ? `the tables of ${each.tables.join(', ')}` : 'all tables'}. This
                  week's points:
                </p>
                <Standings rows={each.leaderboard} myId={myId} />
              </section>
            ),
          )
        }
      </Loaded>
      <div className="columns">
        <section className="card">
          <h2>Join a class</h2>
          <Form
            action="Join"
            onSubmit={(entered, form) =>
              join({ variables: { code: entered('code') } }).then(() => form.reset())
            }
          >
            <Field
              label="Code"
              name="code"
              autoComplete="off"
              autoCapitalize="characters"
              hint="The teacher will see your practice, and nothing else of yours."
            />
          </Form>
        </section>
        <section className="card">
          <h2>Teach a class</h2>
          <Form
            action="Create class"
            onSubmit={(entered, form) =>
              create({ variables: { name: entered('name') } }).then(() => form.reset())
            }
          >
            <Field label="Name" name="name" hint="You get a code for your pupils to join by." />
          </Form>
        </section>
      </div>
    </div>
  );
}
