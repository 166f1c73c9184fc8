import { nextOccurrence } from '../../../calendar/recurrence.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { firstOf } from '../../../icalendar/components.js';
import type { Setting } from '../../todo-files/index.js';
import { digestOf, isDone, type Todo } from '../../todos/index.js';
import { ruleKey } from './differences.js';
import type { Vtodo } from './vtodo.js';

/** Describes how a PUT completes a repeating todo. Each client has its own way, and may send it twice. */
export interface Progress {
  /** The client has moved the due date on by itself, as Tasks.org and Apple's Reminders do. */
  readonly isAdvanced: boolean;
  /** Lists the due dates marked as done, on the master (as Nextcloud does) or on overrides (Thunderbird). */
  readonly ticked: readonly LocalDate[];
  /** The todo has moved on from the dates that were sent, so they must not be applied. */
  readonly isBehind: boolean;
  /** This digest tells these completions from later ones. It is empty if there are none. */
  readonly mark: string;
}

export function progressOf(
  sent: Vtodo,
  todo: Todo,
  lastMark: string | undefined,
  { now, timeZone }: Setting,
): Progress {
  const none = { isAdvanced: false, ticked: [], isBehind: false, mark: '' };
  const { due } = sent;
  if (!due || !sent.recurrence || sent.status === 'cancelled') return none;

  const done = sent.overrides.filter(({ isCompleted, date = '' }) => isCompleted && date >= due.date);
  const ticked = sent.status === 'completed' ? [due.date] : done.flatMap(({ date }) => date ?? []);
  if (ticked.length === 0) return { ...none, isAdvanced: isNext(sent, todo, { now, timeZone }) };

  const stamps = [sent.master, ...done.map(({ component }) => component)].map(
    (part) => firstOf(part, 'COMPLETED')?.value,
  );
  const mark = digestOf([ticked, stamps]);
  // Counted from its completion, a repeat may come round to the very date that was ticked.
  if (todo.recurrence?.from === 'COMPLETION' && mark === lastMark) return { ...none, isBehind: true, mark };
  return {
    ...none,
    ticked,
    isBehind: todo.recurrence !== null && isDone(todo, due.date).unwrapOr(false),
    mark,
  };
}

/** Tells whether the next due date was sent. Clients can't repeat from completion, so either kind counts. */
function isNext(sent: Vtodo, todo: Todo, { now, timeZone }: Setting): boolean {
  const { due, recurrence } = todo;
  if (!due || !recurrence || todo.completedAt !== null || sent.due?.date === due.date) return false;
  if (ruleKey(sent, 'COUNT') !== ruleKey(todo, 'COUNT')) return false;
  return [recurrence.from, 'DUE_DATE' as const].some((from) => {
    const next = nextOccurrence({ due, recurrence: { ...recurrence, from } }, now, timeZone)?.due;
    return next !== undefined && (next.at ?? next.date) === (sent.due?.at ?? sent.due?.date);
  });
}
