import { z } from 'zod';
import type { Due } from '../../calendar/due.js';
import { instantOf } from '../../calendar/wall-clock.js';
import type { UserId } from '../../platform/identity/actor.js';
import { integer } from '../../platform/text/validation.js';
import type { Instant } from '../../platform/time/clock.js';
import { type Todo, type TodoId, withFacet } from '../todos/index.js';

export const MAX_REMINDERS = 5;
export const MINUTE_MS = 60_000;
/** The reminders of an all-day todo count back from 09:00. */
export const ALL_DAY_MINUTES = 9 * 60;
const MAX_MINUTES_BEFORE = 366 * 24 * 60;
const FACET = 'reminders';

/** Maps each user to the reminders that they set, in minutes before the todo is due. */
type MinutesByUser = Readonly<Record<UserId, readonly number[]>>;

export const remindersSchema = z.object({
  minutesBefore: z.array(integer(0, MAX_MINUTES_BEFORE)).refine((all) => new Set(all).size <= MAX_REMINDERS, {
    error: `A todo has at most ${MAX_REMINDERS} reminders.`,
  }),
});

export function isLeadTime(minutes: number): boolean {
  return Number.isInteger(minutes) && minutes >= 0 && minutes <= MAX_MINUTES_BEFORE;
}

function minutesByUserOf({ facets }: Todo): MinutesByUser {
  return (facets?.[FACET] ?? {}) as MinutesByUser;
}

function distinct(minutes: readonly number[]): number[] {
  return [...new Set(minutes)].sort((a, b) => a - b);
}

/** Returns the reminders that a user sees. Members share an assigned todo's, and else have their own. */
export function remindersOf(todo: Todo, viewer: UserId): number[] {
  if (!todo.facets || !todo.due) return [];
  const byUser = minutesByUserOf(todo);
  return distinct(todo.assignment ? Object.values(byUser).flat() : (byUser[viewer] ?? []));
}

/** Returns the todo with the reminders that this user sees replaced. */
export function withReminders(todo: Todo, user: UserId, minutes: readonly number[]): Todo {
  if (remindersOf(todo, user).join() === distinct(minutes).join()) return todo;
  const byUser = Object.entries<readonly number[]>({
    ...(!todo.assignment && minutesByUserOf(todo)),
    [user]: distinct(minutes),
  });
  const kept = byUser.filter(([, own]) => own.length > 0);
  return withFacet(todo, FACET, kept.length > 0 ? Object.fromEntries(kept) : undefined);
}

/** Describes one reminder of one occurrence to one person. */
export interface Reminder {
  readonly todoId: TodoId;
  readonly recipientId: UserId;
  readonly minutes: number;
  readonly due: Due;
}

/** Lists the reminders that the todo now calls for, whether or not their time has passed. */
export function remindersFor(todo: Todo | undefined): Reminder[] {
  if (!todo?.facets || !todo.due || todo.completedAt !== null) return [];
  const { id: todoId, due, assignment } = todo;
  const recipients = assignment
    ? [assignment.assigneeId]
    : (Object.keys(minutesByUserOf(todo)).sort() as UserId[]);
  return recipients.flatMap((recipientId) =>
    remindersOf(todo, recipientId).map((minutes) => ({ todoId, recipientId, minutes, due })),
  );
}

/** Identifies a reminder among its recipient's, whichever time zone they are in. */
export function keyOfReminder({ todoId, minutes, due }: Reminder): string {
  return `${todoId} ${due.at ?? due.date} ${minutes}`;
}

/** Returns the instant that a todo's reminders count back from. */
export function remindedFrom({ at, date }: Pick<Due, 'at' | 'date'>, recipientZone: string): Instant {
  return at ?? instantOf(date, '09:00', recipientZone);
}

export function timeOfReminder(
  { due, minutes }: { readonly due: Pick<Due, 'at' | 'date'>; readonly minutes: number },
  recipientZone: string,
): Instant {
  return remindedFrom(due, recipientZone) - minutes * MINUTE_MS;
}
