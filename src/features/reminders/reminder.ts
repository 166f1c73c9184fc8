import { z } from 'zod';
import type { Due } from '../../calendar/due.js';
import { instantOf } from '../../calendar/wall-clock.js';
import type { UserId } from '../../platform/identity/actor.js';
import { integer } from '../../platform/text/validation.js';
import type { Instant } from '../../platform/time/clock.js';
import { type Todo, type TodoId, withFacet } from '../todos/index.js';

export const MAX_REMINDERS = 5;
export const MINUTE_MS = 60_000;
/** An all-day todo counts from 09:00. */
export const ALL_DAY_MINUTES = 9 * 60;
const MAX_MINUTES_BEFORE = 366 * 24 * 60;
const FACET = 'reminders';

/** Minutes before the todo is due, by who set them. */
type Wishes = Readonly<Record<UserId, readonly number[]>>;

export const remindersSchema = z.object({
  minutesBefore: z.array(integer(0, MAX_MINUTES_BEFORE)).refine((all) => new Set(all).size <= MAX_REMINDERS, {
    error: `A todo has at most ${MAX_REMINDERS} reminders.`,
  }),
});

export function isLeadTime(minutes: number): boolean {
  return Number.isInteger(minutes) && minutes >= 0 && minutes <= MAX_MINUTES_BEFORE;
}

function wishesOf({ facets }: Todo): Wishes {
  return (facets?.[FACET] ?? {}) as Wishes;
}

function distinct(minutes: readonly number[]): number[] {
  return [...new Set(minutes)].sort((a, b) => a - b);
}

/** An assigned todo has one set, which all see. On any other, each member has their own. */
export function remindersOf(todo: Todo, viewer: UserId): number[] {
  if (!todo.facets || !todo.due) return [];
  const wishes = wishesOf(todo);
  return distinct(todo.assignment ? Object.values(wishes).flat() : (wishes[viewer] ?? []));
}

/** Replaces those that `remindersOf` gives this user. */
export function withReminders(todo: Todo, user: UserId, minutes: readonly number[]): Todo {
  if (remindersOf(todo, user).join() === distinct(minutes).join()) return todo;
  const wishes = Object.entries<readonly number[]>({
    ...(!todo.assignment && wishesOf(todo)),
    [user]: distinct(minutes),
  });
  const kept = wishes.filter(([, own]) => own.length > 0);
  return withFacet(todo, FACET, kept.length > 0 ? Object.fromEntries(kept) : undefined);
}

/** One reminder of one occurrence, to one person. */
export interface Reminder {
  readonly todoId: TodoId;
  readonly recipientId: UserId;
  readonly minutes: number;
  readonly due: Due;
}

/** Those that the todo calls for as it is now, whether or not their time has passed. */
export function remindersFor(todo: Todo | undefined): Reminder[] {
  if (!todo?.facets || !todo.due || todo.completedAt !== null) return [];
  const { id: todoId, due, assignment } = todo;
  const recipients = assignment ? [assignment.assigneeId] : (Object.keys(wishesOf(todo)).sort() as UserId[]);
  return recipients.flatMap((recipientId) =>
    remindersOf(todo, recipientId).map((minutes) => ({ todoId, recipientId, minutes, due })),
  );
}

/** Names a reminder among its recipient's, whichever zone they are in. */
export function keyOfReminder({ todoId, minutes, due }: Reminder): string {
  return `${todoId} ${due.at ?? due.date} ${minutes}`;
}

/** The instant that a todo's reminders count back from. */
export function remindedFrom({ at, date }: Pick<Due, 'at' | 'date'>, recipientZone: string): Instant {
  return at ?? instantOf(date, '09:00', recipientZone);
}

export function timeOfReminder(
  { due, minutes }: { readonly due: Pick<Due, 'at' | 'date'>; readonly minutes: number },
  recipientZone: string,
): Instant {
  return remindedFrom(due, recipientZone) - minutes * MINUTE_MS;
}
