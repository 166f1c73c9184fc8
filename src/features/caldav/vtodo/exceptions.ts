// A client says what has become of single occurrences by overrides, by EXDATE, or by completing the master.

import { occurrenceOf, type Schedule } from '../../../calendar/recurrence.js';
import { placeInSeries, startingAt } from '../../../calendar/series.js';
import { datesUpTo, type Exceptions } from '../../../calendar/steps.js';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import type { Component } from '../../../icalendar/components.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Setting } from '../../todo-files/index.js';
import type { Todo } from '../../todos/index.js';
import { occurrenceNamer, type Vtodo } from './vtodo.js';

/** Takes the client's time of completion, as it may have been offline since, but never one in the future. */
export function doneAt(given: Instant | undefined, now: Instant): Instant {
  return Math.max(Math.min(given ?? now, now), 0);
}

/** Gives the excluded dates that the object before lacked. A repeat may have been postponed to one of the others. */
export function newlyExcluded(sent: Vtodo, last: Vtodo | undefined): readonly LocalDate[] {
  const known = new Set(last?.excluded);
  return sent.excluded.filter((date) => !known.has(date));
}

/** Gives the dates that an object has done and excluded, as the repeat's own series has them. */
export function exceptionsIn(
  sent: Vtodo,
  schedule: Schedule,
  last: Vtodo | undefined,
  { now, timeZone }: Setting,
): Exceptions {
  const done = new Map<LocalDate, Instant>();
  for (const { date, isCompleted, completedAt } of sent.overrides)
    if (isCompleted && date !== undefined) done.set(date, doneAt(completedAt, now));
  if (sent.status === 'completed' && sent.due) done.set(sent.due.date, doneAt(sent.completedAt, now));

  const marked = sent.recurrence?.occurrence;
  const names = new Map<LocalDate, LocalDate | undefined>();
  if (marked !== undefined && sent.due) names.set(sent.due.date, marked);
  if (schedule.recurrence.occurrence !== undefined && sent.due?.date === schedule.due.date) {
    // An app counts on from the date that it is shown, so its second occurrence stands for the second of the series.
    const end = [...done.keys()].reduce((a, b) => (a > b ? a : b), '');
    const seen = datesUpTo(startingAt(schedule, schedule.due.date), end, timeZone);
    const own = datesUpTo(schedule, '9999-12-31', timeZone, seen.length);
    seen.forEach((date, index) => names.set(date, own[index]));
  }
  const fresh = new Set(newlyExcluded(sent, last));
  const isPostponedTo = (date: LocalDate): boolean =>
    date !== occurrenceOf(schedule) && placeInSeries(schedule, date) === 'current';
  return {
    done: new Map(Array.from(done, ([date, at]) => [names.get(date) ?? date, at])),
    excluded: sent.excluded
      .filter((date) => fresh.has(date) || !isPostponedTo(date))
      .map((date) => (date === sent.due?.date ? (marked ?? date) : date)),
  };
}

/** Gives the master without the EXDATEs before `reached` that the series does not hold, as it may be reopened there. */
export function withoutSpentDates({ master, due, zones }: Vtodo, todo: Todo, reached?: LocalDate): Component {
  if (!due || reached === undefined) return master;
  const [dateOf, held] = [occurrenceNamer(master, due, zones), new Set(todo.recurrence?.excluded)];
  const properties = master.properties.flatMap((line) => {
    if (line.name !== 'EXDATE') return line;
    const values = line.value.split(',').filter((value) => {
      const date = dateOf({ ...line, value }) ?? reached;
      return date >= reached || held.has(date);
    });
    return values.length === 0 ? [] : { ...line, value: values.join() };
  });
  return { ...master, properties };
}

/** Gives the date to which an open override moves the current occurrence. */
export function movedTo({ overrides }: Vtodo, schedule: Schedule): LocalDate | undefined {
  return overrides.find(
    (each) => each.movedTo && each.date && placeInSeries(schedule, each.date) === 'current',
  )?.movedTo;
}

/** Says whether an object tells of a repeat's postponing as it is, by a master at the occurrence and an override. */
export function isPostponedByOverride({ due, overrides }: Vtodo, todo: Todo): boolean {
  const occurrence = todo.recurrence?.occurrence;
  if (occurrence === undefined || due?.date !== occurrence) return false;
  return overrides.some((each) => each.date === occurrence && each.movedTo === todo.due?.date);
}
