import { newPushKeys } from '../../../src/features/reminders/channels/channel.js';
import { NOWHERE } from '../replica.js';
import { page, type Choosing, type Recipe } from './choices.js';
const { publicKey: p256dh } = newPushKeys();
const endpoint = ({ dice }: Choosing) => dice.mostly([`${NOWHERE}/a`, `${NOWHERE}/b`], ['none', 'a\0b']);

export const REMINDERS: Record<string, Recipe> = {
  setReminders: [
    6,
    ({ dice, id }) => ({
      todoId: id('Todo'),
      minutesBefore: dice.several(0, 3, () => dice.mostly([0, 96_000, 98_000], [-1])),
    }),
  ],
  notifications: [3, (context) => ({ ...page(context), unread: context.dice.pick([true, false, null]) })],
  markNotificationsRead: [1, ({ dice, id }) => dice.some(0.7, { ids: [id('Notification')] })],
  sendTestNotification: [1, () => ({})],
  notificationChannels: [1, () => ({})],
  addPushSubscription: [
    1,
    (context) => ({ input: { endpoint: endpoint(context), p256dh, auth: 'A'.repeat(22) } }),
  ],
  removePushSubscription: [1, (context) => ({ endpoint: endpoint(context) })],
  setNtfyTopic: [1, ({ dice }) => ({ topic: dice.mostly(['one', 'two', null], ['a b']) })],
};
