import { onDate } from '../../../calendar/due.js';
import { nextOccurrence, occurrenceOf, type Schedule } from '../../../calendar/recurrence.js';
import { placeInSeries, startingAt, withExcluded } from '../../../calendar/series.js';
import { datesUpTo, type SeriesStep, toMonthEnd } from '../../../calendar/steps.js';
import { type LocalDate, wallClock } from '../../../calendar/wall-clock.js';
import type { Setting } from '../../todo-files/index.js';
import { type CompletedOccurrence, scheduleOf, type Todo } from '../../todos/index.js';
import { ruleKey } from './differences.js';
import { doneAt, isPostponedByOverride, newlyExcluded } from './exceptions.js';
import type { Vtodo } from './vtodo.js';

/** Says what a client means by the DUE that it has sent for a repeat. */
export type Progress =
  /** It is the todo's date, or a new one for the whole series. */
  | { readonly kind: 'edited' }
  /** It names the current occurrence by an earlier date, or the todo has moved on from it. */
  | { readonly kind: 'named' | 'behind' }
  | { readonly kind: 'postponed' | 'reopened'; readonly date: LocalDate }
  /** The client has ticked by moving it on, as Tasks.org and Apple's Reminders do. It may keep to the ends of months. */
  | { readonly kind: 'advanced'; readonly steps: readonly SeriesStep[]; readonly isMonthEnd?: boolean };

/** Holds what the server knows of a repeat when a PUT arrives. */
export interface Standing {
  readonly todo: Todo;
  readonly latest: CompletedOccurrence | undefined;
  /** The object of the PUT before this one. It is only read for an occurrence that has been moved. */
  readonly last: Vtodo | undefined;
  /** The PUT before this one had the very same text. */
  readonly isResent: boolean;
}

const [EDITED, NAMED, BEHIND] = [{ kind: 'edited' }, { kind: 'named' }, { kind: 'behind' }] as const;

export function progressOf(sent: Vtodo, standing: Standing, setting: Setting): Progress {
  const { todo, latest, last, isResent } = standing;
  const own = scheduleOf(todo);
  if (!own || !sent.due || !sent.recurrence || sent.status === 'cancelled') return EDITED;
  if (isResent) return BEHIND;
  const { at } = sent.due;
  const date = at !== null && own.due.timeZone ? wallClock(at, own.due.timeZone).date : sent.due.date;
  const marked = sent.recurrence.occurrence;
  const place = placeInSeries(own, marked ?? date);
  const isInformed = marked !== undefined && place === 'current';
  if (date === own.due.date && place === 'current') return EDITED;

  // With any of these, DUE only says which occurrence they are about.
  const hasExceptions =
    sent.status === 'completed' ||
    newlyExcluded(sent, last).includes(sent.due.date) ||
    sent.overrides.some((each) => (each.date ?? '') >= date && (each.isCompleted || each.movedTo));
  const fallback = hasExceptions && place === 'behind' ? BEHIND : EDITED;
  if (ruleKey(sent, 'COUNT') !== ruleKey(todo, 'COUNT')) return fallback;

  // An app that knows no EXDATE may advance to an excluded date.
  const excluded = sent.excluded.filter((each) => each !== date);
  const schedule = { ...own, recurrence: withExcluded(own, excluded) };
  const follows = (from: LocalDate, to: LocalDate): number =>
    datesUpTo(startingAt(own, from), to, setting.timeZone).indexOf(to) + 1;
  // The latest completion may have been this very tick, which led to another date than the client worked out.
  const isBack = marked === undefined && date === latest?.occurrence;
  if (!isInformed && !isBack && latest && follows(latest.dueDate, date) === 1) return BEHIND;

  const isOpen = todo.completedAt === null;
  const mayAdvance = isOpen && (isInformed || marked === undefined) && onDate(own.due, date).at === at;
  const advance = mayAdvance ? advanceTo(date, schedule, sent, standing, setting) : undefined;
  if (advance) return advance;

  if (place === 'current') {
    if (hasExceptions) return NAMED;
  } else if (latest && isOpen && !hasExceptions && namesLatest(date, marked, latest)) {
    return { kind: 'reopened', date: latest.occurrence };
  } else if (marked !== undefined) return BEHIND;
  else if (latest && (date === latest.occurrence || follows(date, latest.occurrence) > 0)) return BEHIND;
  const isPostponed = isInformed || own.recurrence.occurrence !== undefined;
  return isPostponed && fallback === EDITED ? { kind: 'postponed', date } : fallback;
}

function namesLatest(date: LocalDate, marked: LocalDate | undefined, latest: CompletedOccurrence): boolean {
  return (
    (marked ?? latest.occurrence) === latest.occurrence && [latest.occurrence, latest.dueDate].includes(date)
  );
}

/** Finds the ticks by which an app would have come to this date, from whichever date of the repeat it has seen. */
function advanceTo(
  date: LocalDate,
  schedule: Schedule,
  sent: Vtodo,
  { todo, last }: Standing,
  { now, timeZone }: Setting,
): Progress | undefined {
  const at = doneAt(sent.modifiedAt, now);
  const isSkipped = newlyExcluded(sent, last).some((each) => placeInSeries(schedule, each) === 'current');
  const ticks = (count: number, completedAt = at): Progress & { kind: 'advanced' } => ({
    kind: 'advanced',
    steps: Array.from({ length: count }, (_, index) =>
      index === 0 && isSkipped ? { kind: 'skip' } : { kind: 'complete', at: completedAt },
    ),
  });
  const countFrom = (start: Schedule): number => datesUpTo(start, date, timeZone).indexOf(date) + 1;

  if (schedule.recurrence.from === 'COMPLETION') {
    const time = [at, now].find((each) => nextOccurrence(schedule, each, timeZone)?.due.date === date);
    if (time !== undefined) return ticks(1, time);
  }
  const seen = startingAt(schedule, schedule.due.date);
  const seesDue = !last || !isPostponedByOverride(last, todo);
  const count = countFrom(schedule) || (seesDue ? countFrom(seen) : 0);
  if (count > 0) return ticks(count);
  // An app that has not heard of a postponing goes on from the occurrence.
  if (!sent.recurrence?.occurrence && countFrom(startingAt(schedule, occurrenceOf(schedule))) > 0)
    return ticks(1);
  const monthEnd = toMonthEnd(schedule);
  const months = monthEnd ? countFrom(monthEnd) : 0;
  return months > 0 ? { ...ticks(months), isMonthEnd: true } : undefined;
}
