import type { ReactNode } from 'react';
import type { Todo } from '../offline/changes.js';
import { LinkedText } from '../ui/linked-text.js';
import { hrefOf } from '../ui/route.js';
import { counted } from '../ui/words.js';
import { useTodos } from './context.js';
import { dayIn, describeDate, describeDue, isOverdue } from './dates.js';
import { describeRule } from './recurrence.js';

export const PRIORITY_NAMES = { NONE: 'None', LOW: 'Low', MEDIUM: 'Medium', HIGH: 'High', URGENT: 'Urgent' };

export interface DetailsProps {
  readonly todo: Pick<Todo, 'due' | 'recurrence' | 'priority' | 'tags' | 'list'> &
    Partial<Omit<Todo, '__typename'>>;
  readonly listName?: string;
  readonly parentTitle?: string;
  readonly hasDraft?: boolean;
}

/** The small print under a title. */
export function TodoDetails({ todo, listName, parentTitle, hasDraft }: DetailsProps): ReactNode {
  const { me, now } = useTodos();
  const { due, recurrence, priority, list, tags, notes, assignee, rotation = [], reminders = [] } = todo;
  const { occurrence } = todo;
  const isLate = due !== null && !todo.completed && isOverdue(due, me.timeZone, now);
  return (
    <>
      {notes && (
        <p className="notes" dir="auto">
          <LinkedText text={notes.slice(0, 2000)} />
        </p>
      )}
      <p className="details">
        {due && (
          <span className={isLate ? 'problem' : undefined}>
            {isLate && 'Overdue: '}
            {describeDue(due, me.timeZone)}
          </span>
        )}
        {due && occurrence && occurrence !== due.date && (
          <span>
            {occurrence < due.date ? 'Postponed' : 'Brought forward'} from{' '}
            {describeDate(occurrence, dayIn(me.timeZone, now))}
          </span>
        )}
        {recurrence && (
          <span>
            ↻ {describeRule(recurrence.rule)}
            {recurrence.from === 'COMPLETION' && ', after it is done'}
          </span>
        )}
        {reminders.length > 0 && <span>{counted(reminders.length, 'reminder')}</span>}
        {priority !== 'NONE' && (
          <span className={`priority ${priority.toLowerCase()}`}>{PRIORITY_NAMES[priority]}</span>
        )}
        {assignee && (
          <span className="assignee">
            @{assignee.alias}
            {rotation.length > 1 && ', in turn'}
          </span>
        )}
        {parentTitle !== undefined && <span>↳ {parentTitle}</span>}
        {list && listName !== undefined && <a href={hrefOf(['todos', 'list', list.id])}>{listName}</a>}
        {tags.map((tag) => (
          <a key={tag} href={hrefOf(['todos', 'tag', tag])}>
            #{tag}
          </a>
        ))}
        {hasDraft && <span className="priority high">Unsaved draft</span>}
      </p>
    </>
  );
}
