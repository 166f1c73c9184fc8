import { onDate } from '../../../calendar/due.js';
import type { Schedule } from '../../../calendar/recurrence.js';
import { postponed, withExcluded } from '../../../calendar/series.js';
import { afterSteps, stepsTaken } from '../../../calendar/steps.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { FileTodo } from '../format.js';

/** Gives where a series stands, by what its file says of single occurrences. A completed todo moves no further. */
export function settleSeries(
  { due, recurrence }: Schedule,
  { recurrence: given, completed }: FileTodo,
  timeZone: string,
): Schedule & { readonly endedAt?: Instant } {
  const { occurrence = due.date, excluded = [], done } = given ?? {};
  const moved = postponed(
    { due: occurrence === due.date ? due : onDate(due, occurrence), recurrence },
    due.date,
  );
  const start = { due, recurrence: withExcluded(moved, excluded) };
  return done && !completed
    ? afterSteps(start, stepsTaken(start, { done, excluded }, timeZone), timeZone)
    : start;
}
