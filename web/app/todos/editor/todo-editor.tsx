import { type ReactNode, useState } from 'react';
import { ZoneOptions } from '../../account/zones.js';
import { offers } from '../../apollo/profile.js';
import { canWrite, writersOf } from '../../lists/members.js';
import type { Todo } from '../../offline/changes.js';
import type { Draft } from '../../offline/workspace.js';
import { Dialog, DialogButton } from '../../ui/dialog.js';
import { Field, Form, Options, Toggles } from '../../ui/form.js';
import { LinkedText } from '../../ui/linked-text.js';
import { useStore } from '../../ui/store.js';
import { useBoard, useTodos } from '../context.js';
import { dayIn, guessDue } from '../dates.js';
import { ActivityList } from '../history/activity-list.js';
import { named } from '../intents.js';
import { couldMoveSeries } from '../recurrence.js';
import { PRIORITY_NAMES } from '../todo-details.js';
import { RepeatFields } from './repeat-fields.js';
import { dueOf, inputOf, listed, movesRepeat, type Values, valuesOf } from './values.js';

const REMINDERS = {
  0: 'When due',
  10: '10 min before',
  60: '1 hour before',
  1440: '1 day before',
  10080: '1 week before',
};
const MOVES = [
  ['occurrence', 'This time'],
  ['series', 'Every time'],
] as const;
const MOST_PARENTS = 300;

/** What is typed is kept as a draft on this device, until it is saved or discarded. */
export default function TodoEditor({ id, onClose }: { id: string; onClose: () => void }): ReactNode {
  const { me, actions, workspace } = useTodos();
  const board = useBoard();
  // If it is deleted elsewhere, saving says so, and shows what was typed.
  const [opened] = useState(board.todos.get(id) as Todo);
  const todo = board.todos.get(id) ?? opened;
  // While it is being saved, the form goes on showing it.
  const [submitted, setSubmitted] = useState<Draft>();
  const draft = useStore(workspace.drafts)[id] ?? submitted;
  const changed: Partial<Values> = draft?.values ?? {};
  const values = { ...valuesOf(todo, me.timeZone), ...changed };
  const asksWhatMoves = movesRepeat(todo, values) && couldMoveSeries(todo, values.date);
  const people = writersOf(board.lists.find((list) => list.id === values.listId));
  const parents = [...board.todos.values()]
    .filter((other) => other.id !== id && !other.completed && other.list?.id === (values.listId || undefined))
    .slice(-MOST_PARENTS);

  const set = (fields: Partial<Values>): void =>
    workspace.setDraft(id, {
      values: { ...changed, ...fields },
      oldNotes: draft && 'notes' in changed ? draft.oldNotes : todo.notes,
    });
  const bound = (
    name: keyof Values,
  ): { value: string; onChange: (event: { target: { value: string } }) => void } => ({
    value: values[name],
    onChange: ({ target }) => set({ [name]: target.value }),
  });

  function finish(): void {
    workspace.setDraft(id, undefined);
    onClose();
  }

  async function save(): Promise<void> {
    const postpones = movesRepeat(todo, values) && !(asksWhatMoves && values.moves === 'series');
    // An update with the new date would move the series, so it gets only the other changes.
    const { date = values.date, ...others } = changed;
    const input = postpones
      ? inputOf({ ...values, date: todo.due?.date ?? date }, others)
      : inputOf(values, changed);
    setSubmitted(draft);
    await actions.saveDraft(id, (intents) => [
      ...(Object.keys(input).length > 0
        ? [intents.update(todo, input, 'notes' in changed ? draft?.oldNotes : undefined)]
        : []),
      ...(postpones ? intents.postpone([{ ...todo, due: guessDue(dueOf(values), me.timeZone) }], date) : []),
      ...('people' in changed
        ? [
            intents.assign(
              todo,
              listed(values.people).flatMap((person) => people.find((each) => each.id === person) ?? []),
            ),
          ]
        : []),
      ...('reminders' in changed && values.date
        ? [intents.remind(todo, listed(values.reminders).map(Number))]
        : []),
    ]);
    finish();
  }

  function remove(): void {
    actions.do(`Deleted ${named([todo])}.`, (intents) => intents.remove(todo));
    finish();
  }

  const history = <DialogButton label="History">{() => <ActivityList todoId={id} />}</DialogButton>;
  if (!canWrite(todo, board.lists))
    return (
      <Dialog title={todo.title} onClose={onClose}>
        <div className="stack">
          <p className="written">
            <LinkedText text={todo.notes} />
          </p>
          <p className="muted">You can only view this list.</p>
          <div>{history}</div>
        </div>
      </Dialog>
    );

  const reminders = {
    ...Object.fromEntries(todo.reminders.map((minutes) => [minutes, `${minutes} min before`])),
    ...REMINDERS,
  };
  return (
    <Dialog title="Edit todo" onClose={onClose}>
      <Form
        action="Save"
        onSubmit={save}
        buttons={
          <>
            {draft ? (
              <button type="button" onClick={finish}>
                Discard draft
              </button>
            ) : (
              history
            )}
            <button type="button" className="quiet danger" onClick={remove}>
              Delete
            </button>
          </>
        }
      >
        <Field label="Title" name="title" dir="auto" {...bound('title')} />
        <Field as="textarea" label="Notes" name="notes" dir="auto" rows={3} {...bound('notes')} />
        {/https?:/.test(values.notes) && (
          <p className="written links">
            <LinkedText text={values.notes.match(/https?:\S+/g)?.join(' ') ?? ''} />
          </p>
        )}
        <div className="pair">
          <Field label="Date" name="due.date" type="date" {...bound('date')} />
          <Field
            label="Time"
            name="due.time"
            type="time"
            hint={todo.recurrence && 'time' in changed ? 'The time is for every date.' : undefined}
            {...bound('time')}
          />
          {asksWhatMoves && (
            <div className="wide">
              <Toggles
                label="Is the new date for this time, or every time?"
                of={MOVES}
                chosen={[values.moves]}
                onChange={(chosen) => set({ moves: chosen.at(-1) ?? values.moves })}
              />
            </div>
          )}
          {values.time && (
            <div className="wide">
              <Field as="select" label="Time zone" name="due.timeZone" {...bound('zone')}>
                <ZoneOptions current={values.zone} />
              </Field>
            </div>
          )}
          <RepeatFields values={values} set={set} today={dayIn(me.timeZone)} />
          <Field as="select" label="Priority" name="priority" {...bound('priority')}>
            <Options of={PRIORITY_NAMES} />
          </Field>
          <Field as="select" label="List" name="listId" {...bound('listId')}>
            <Options
              of={{
                '': 'Inbox',
                ...Object.fromEntries(
                  board.lists.filter(({ myRole }) => myRole !== 'VIEWER').map((list) => [list.id, list.name]),
                ),
              }}
            />
          </Field>
          <Field as="select" label="Subtask of" name="parentId" {...bound('parentId')}>
            <Options
              of={{
                '': 'Nothing',
                ...Object.fromEntries(
                  [board.todos.get(values.parentId) ?? [], ...parents]
                    .flat()
                    .map((other) => [other.id, other.title.slice(0, 60)]),
                ),
              }}
            />
          </Field>
          <Field label="Tags" name="tags" placeholder="home, errands" {...bound('tags')} />
        </div>
        {people.length > 0 && (
          <Toggles
            label="Assigned to (several take turns on a repeat)"
            of={people.map((person) => [person.id, person.alias])}
            chosen={listed(values.people)}
            onChange={(chosen) => set({ people: chosen.join() })}
          />
        )}
        {offers('reminders') && values.date && (
          <Toggles
            label={values.time ? 'Reminders' : 'Reminders (counted from 09:00)'}
            of={Object.entries(reminders)}
            chosen={listed(values.reminders)}
            onChange={(chosen) => set({ reminders: chosen.join() })}
          />
        )}
      </Form>
    </Dialog>
  );
}
