import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { ActivityDocument, type ActivityKind } from '../../generated.js';
import { Loaded } from '../../ui/loaded.js';
import { More } from '../../ui/more.js';
import { describeInstant } from '../../ui/words.js';
import { useCurrent } from './use-current.js';

const DEEDS: Record<ActivityKind, string> = {
  CREATED: 'added',
  UPDATED: 'changed',
  COMPLETED: 'completed',
  REOPENED: 'reopened',
  MOVED: 'moved',
  DELETED: 'deleted',
  RESTORED: 'restored',
  ASSIGNED: 'assigned',
  IMPORTED: 'imported a file',
  UNDONE: 'undid a change to',
};

/** The other fields have names that are plain words already. */
const FIELD_WORDS: Partial<Record<string, string>> = {
  due: 'date',
  recurrence: 'repeat',
  parent: 'parent todo',
  position: 'order',
  facets: 'other details',
  icalendar: 'details from a task app',
};

/** The history does not say which of the two was done to an occurrence. */
function describeChange(fields: readonly string[], occurrence: string | null): string {
  if (occurrence !== null) return 'postponed or skipped once';
  return fields.map((name) => FIELD_WORDS[name] ?? name).join(', ');
}

/** Who did what, to one todo or in one list. */
export function ActivityList(variables: { todoId?: string; listId?: string }): ReactNode {
  const query = useCurrent(useQuery(ActivityDocument, { variables }));
  return (
    <Loaded query={query}>
      {({ activity: { nodes, pageInfo } }) => (
        <div className="scrolls" tabIndex={0}>
          {nodes.length === 0 && <p className="empty">Nothing has happened here lately.</p>}
          <ul className="rows">
            {nodes.map(({ id, by, kind, title, fields, occurrence, at }) => (
              <li key={id} className="wraps">
                <span className="grow">
                  <strong>{by?.alias ?? 'A deleted user'}</strong> {DEEDS[kind]}{' '}
                  {title !== null && `“${title}”`}
                  {kind === 'UPDATED' && (
                    <span className="muted"> ({describeChange(fields, occurrence)})</span>
                  )}
                </span>
                <small>{describeInstant(at)}</small>
              </li>
            ))}
          </ul>
          <More page={pageInfo} fetchMore={query.fetchMore} />
        </div>
      )}
    </Loaded>
  );
}
