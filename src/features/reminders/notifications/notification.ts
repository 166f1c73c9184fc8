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
  /** Null for a reminder. */
  readonly senderId: UserId | null;
  /** A user is told only once of what has this key. */
  readonly key: string | null;
  readonly readAt: Instant | null;
  readonly createdAt: Instant;
}

/** What there is to tell someone. */
export interface Notice extends Omit<Notification, 'id' | 'readAt' | 'createdAt'> {
  /** It is listed, and goes to no channel. */
  readonly isStale?: boolean;
}

/** With the rest of a message, this fits a push service's 4,096 bytes in any script. */
const TITLE_LENGTH = 300;

function written({ date, time }: { date: LocalDate; time: LocalTime }): string {
  return `${date} at ${time}`;
}

export function reminderNotice(reminder: Reminder, title: string, zone: string, isStale: boolean): Notice {
  const { recipientId, todoId, due } = reminder;
  const when = due.at === null ? due.date : written(due.timeZone === zone ? due : wallClock(due.at, zone));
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
