import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { CompletionsDocument, type CompletionsQuery } from '../../generated.js';
import { canWrite } from '../../lists/members.js';
import type { Change, Todo } from '../../offline/changes.js';
import { groupBy } from '../../ui/group-by.js';
import { Loaded } from '../../ui/loaded.js';
import { More } from '../../ui/more.js';
import { useStore } from '../../ui/store.js';
import { useBoard, useTodos } from '../context.js';
import { dayIn, describeDate } from '../dates.js';
import { useCurrent } from './use-current.js';

type Completion = Omit<CompletionsQuery['completions']['nodes'][number], 'todo'> & { readonly todo: Todo };

/** This device may have reopened it, and the server has yet to hear. */
function stillStands({ id, todo, occurrence }: Completion, changes: readonly Change[]): boolean {
  if (id === todo.id) return todo.completed;
  return !changes.some(
    ({ kind, variables, refusal }) =>
      kind === 'reopenOccurrence' &&
      !refusal &&
      variables.id === todo.id &&
      variables.occurrence === occurrence,
  );
}

/** Lists each completed todo, and each time that a repeat was done. */
export default function Done(): ReactNode {
  const { me, workspace } = useTodos();
  const { todos } = useBoard();
  const changes = useStore(workspace.outbox.changes);
  const query = useCurrent(useQuery(CompletionsDocument));
  return (
    <section>
      <header className="heading">
        <h1>Done</h1>
      </header>
      <Loaded query={query}>
        {({ completions: { nodes, pageInfo } }) => {
          const done = nodes
            .flatMap((node) => {
              const todo = todos.get(node.todo.id);
              return todo ? { ...node, todo } : [];
            })
            .filter((completion) => stillStands(completion, changes));
          const byTodo = groupBy(done, ({ todo }) => todo.id);
          const byDay = groupBy(done, ({ completedAt }) => dayIn(me.timeZone, Date.parse(completedAt)));
          return (
            <>
              {done.length === 0 && <p className="empty">Nothing is done yet.</p>}
              {[...byDay].map(([day, completions]) => (
                <div key={day}>
                  <header className="group">
                    <h2>{describeDate(day, dayIn(me.timeZone))}</h2>
                  </header>
                  <ul className="rows">
                    {completions.map((each) => (
                      <DoneRow
                        key={each.id}
                        completion={each}
                        day={day}
                        isLatest={byTodo.get(each.todo.id)?.[0] === each}
                      />
                    ))}
                  </ul>
                </div>
              ))}
              <More page={pageInfo} fetchMore={query.fetchMore} />
            </>
          );
        }}
      </Loaded>
    </section>
  );
}

interface RowProps {
  readonly completion: Completion;
  readonly day: string;
  /** Of a repeat, only the latest completion can be reopened. */
  readonly isLatest: boolean;
}

function DoneRow({ completion: { id, todo, occurrence, by }, day, isLatest }: RowProps): ReactNode {
  const { me, actions } = useTodos();
  const { lists } = useBoard();
  const isWholeTodo = id === todo.id;
  const canReopen = canWrite(todo, lists) && (isWholeTodo || (isLatest && todo.recurrence !== null));
  const reopen = (): void =>
    isWholeTodo || occurrence === null ? actions.toggle(todo) : actions.reopenOccurrence(todo, occurrence);
  return (
    <li>
      <span className="right" aria-hidden>
        {isWholeTodo ? '✓' : '↻'}
      </span>
      <span className="grow">
        {todo.title} {by && by.id !== me.id && <span className="muted">by {by.alias}</span>}
      </span>
      {occurrence !== null && occurrence !== day && (
        <small>For {describeDate(occurrence, dayIn(me.timeZone))}</small>
      )}
      {canReopen && (
        <button type="button" className="quiet" aria-label={`Reopen ${todo.title}`} onClick={reopen}>
          Reopen
        </button>
      )}
    </li>
  );
}
