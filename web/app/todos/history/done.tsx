import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { ActivityDocument } from '../../generated.js';
import { canWrite } from '../../lists/members.js';
import type { Todo } from '../../offline/changes.js';
import { groupBy } from '../../ui/group-by.js';
import { Loaded } from '../../ui/loaded.js';
import { More } from '../../ui/more.js';
import { useBoard, useTodos } from '../context.js';
import { dayIn, describeDate } from '../dates.js';
import { useCurrent } from './use-current.js';

/** It is read from the history, which has an entry for each time that a repeat was done. */
export default function Done(): ReactNode {
  const { me, actions } = useTodos();
  const { todos, lists } = useBoard();
  const query = useCurrent(useQuery(ActivityDocument, { variables: { kind: 'COMPLETED' } }));
  return (
    <section>
      <header className="heading">
        <h1>Done</h1>
      </header>
      <Loaded query={query}>
        {({ activity: { nodes, pageInfo } }) => {
          // One that has been reopened since is not done.
          const done = nodes.filter(({ todoId }, index) => {
            const todo = todos.get(todoId ?? '');
            return (
              todo &&
              (todo.recurrence !== null ||
                (todo.completed && nodes.findIndex((entry) => entry.todoId === todoId) === index))
            );
          });
          return (
            <>
              {done.length === 0 && <p className="empty">Nothing is done yet.</p>}
              {[...groupBy(done, ({ at }) => dayIn(me.timeZone, Date.parse(at)))].map(([day, entries]) => (
                <div key={day}>
                  <header className="group">
                    <h2>{describeDate(day, dayIn(me.timeZone))}</h2>
                  </header>
                  <ul className="rows">
                    {entries.map(({ id, todoId, title, by }) => {
                      const todo = todos.get(todoId ?? '') as Todo;
                      return (
                        <li key={id}>
                          <span className="right" aria-hidden>
                            {todo.completed ? '✓' : '↻'}
                          </span>
                          <span className="grow">
                            {title} {by && by.id !== me.id && <span className="muted">by {by.alias}</span>}
                          </span>
                          {todo.completed && canWrite(todo, lists) && (
                            <button
                              type="button"
                              className="quiet"
                              aria-label={`Reopen ${todo.title}`}
                              onClick={() => actions.toggle(todo)}
                            >
                              Reopen
                            </button>
                          )}
                        </li>
                      );
                    })}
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
