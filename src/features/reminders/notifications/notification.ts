import { type LocalDate, type LocalTime, wallClock } from '../../../calendar/wall-clock.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Id } from '../../../platform/random/ids.js';
import { shorten } from '../../../platform/text/text.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { Todo, TodoId, TodoList } from '../../todos/index.js';
import type { Player } from '../../users/index.js';
import { keyOfReminder, type Reminder } from '../reminder.js';

export type NotificationId = Id<'notification'>;
export type NotificationKind = 'REMINDER' | 'ASSIGNED' | 'INVITED';

export interface Notification {
  readonly ownerId: UserId;
  readonly id: NotificationId;
  readonly kind: NotificationKind;
  readonly text: string;
  readonly todoId: TodoId | null;
  /** Names the user who caused the notification, and is null for a reminder. */
  readonly senderId: UserId | null;
  /** A user gets at most one notification with the same key. */
  readonly key: string | null;
  readonly readAt: Instant | null;
  readonly createdAt: Instant;
}

/** Holds the content of a notification that is not yet stored. */
export interface Notice extends Omit<Notification, 'id' | 'readAt' | 'createdAt'> {
  /** A stale notice appears among the user's notifications, but is sent to no channel. */
  readonly isStale?: boolean;
}

/** Titles are cut to this length, so that a message fits a push service's 4,096 bytes in any script. */
const TITLE_LENGTH = 300;

function formatDateTime({ date, time }: { date: LocalDate; time: LocalTime }): string {
  return `${date} at ${time}`;
}

export function reminderNotice(reminder: Reminder, title: string, zone: string, isStale: boolean): Notice {
  const { recipientId, todoId, due } = reminder;
  const when =
    due.at === null ? due.date : formatDateTime(due.timeZone === zone ? due : wallClock(due.at, zone));
  const text = `${shorten(title, TITLE_LENGTH)} (due ${when})`;
  return {
    ownerId: recipientId,
    kind: 'REMINDER',
    text,
    todoId,
    senderId: null,
    key: keyOfReminder(reminder),
    isStale,
  };
}

export function assignmentNotice(ownerId: UserId, sender: Player, { id, title }: Todo): Notice {
  const text = `${sender.alias} assigned you: ${shorten(title, TITLE_LENGTH)}`;
  return { ownerId, kind: 'ASSIGNED', text, todoId: id, senderId: sender.id, key: null };
}

export function invitationNotice(ownerId: UserId, sender: Player, { name }: TodoList): Notice {
  const text = `${sender.alias} invited you to the list ${name}`;
  return { ownerId, kind: 'INVITED', text, todoId: null, senderId: sender.id, key: null };
}

export function testNotice(ownerId: UserId): Notice {
  const text = 'This is a test. Notifications from Strata reach you here.';
  return { ownerId, kind: 'REMINDER', text, todoId: null, senderId: ownerId, key: null };
}
