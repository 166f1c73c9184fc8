import type { UserId } from '../../../platform/identity/actor.js';
import { gives, newId, NOW, value, type Contract } from '../../../testing/contracts/contract.js';
import { newPushKeys } from '../channels/channel.js';
import { CHANNEL_REPOSITORY, pushKeysIn } from '../channels/channel.repository.js';
import type { Delivery } from '../delivery/delivery.js';
import { DELIVERY_REPOSITORY } from '../delivery/delivery.repository.js';
import type { Notification } from '../notifications/notification.js';
import { NOTIFICATION_REPOSITORY } from '../notifications/notification.repository.js';
import { TIMETABLE_REPOSITORY, type PlannedReminder } from '../timetable/timetable.repository.js';

function someNotification(ownerId: UserId, fields: Partial<Notification> = {}): Notification {
  return {
    ownerId,
    id: newId(),
    kind: 'REMINDER',
    text: '牛乳',
    todoId: null,
    senderId: null,
    key: null,
    readAt: null,
    createdAt: NOW,
    ...fields,
  };
}

export const timetableContract: Contract = {
  async 'hands out what is due once, earliest first'({ get, owner }) {
    const timetable = get(TIMETABLE_REPOSITORY);
    const planned = (at: number): PlannedReminder => ({
      todoId: newId(),
      recipientId: owner,
      minutes: 0,
      ownerId: owner,
      date: null,
      at,
    });
    const [late, early, future] = [
      planned(NOW),
      planned(NOW - 1),
      { ...planned(NOW + 1), date: '2027-01-15' },
    ];
    await value(timetable.insert([late, early, future]));
    await gives(timetable.takeDue(NOW, 1), [early]);
    await gives(timetable.takeDue(NOW, 9), [late]);
    await value(timetable.move({ ...late, at: 0 }).andThen(() => timetable.move({ ...future, at: NOW + 2 })));
    await gives(timetable.firstAt(), NOW + 2);
    await gives(timetable.allDayOf(owner), [{ ...future, at: NOW + 2 }]);
    await value(timetable.removeOfTodos([future.todoId]));
    await gives(timetable.firstAt(), undefined);
  },
};

export const notificationContract: Contract = {
  async 'takes a key once for each user'({ get, owner, stranger }) {
    const notifications = get(NOTIFICATION_REPOSITORY);
    await value(notifications.insert([someNotification(owner, { key: 'k' })]));
    const fresh = [
      someNotification(stranger, { key: 'k' }),
      someNotification(owner),
      someNotification(owner),
    ];
    await gives(notifications.insert([someNotification(owner, { key: 'k' }), ...fresh]), fresh);
  },

  async "marks only the owner's own as read, and lets old ones expire"({ get, owner, stranger }) {
    const notifications = get(NOTIFICATION_REPOSITORY);
    const [first, second] = [someNotification(owner, { createdAt: 1 }), someNotification(owner)];
    await value(notifications.insert([first, second]));
    await gives(notifications.markRead(stranger, [first.id], NOW), 0);
    await gives(notifications.markRead(owner, [first.id], NOW), 1);
    await gives(notifications.list(owner, true, { limit: 9 }), [second]);
    await gives(notifications.list(owner, false, { limit: 9 }), [{ ...first, readAt: NOW }]);
    await gives(notifications.removeExpired(1, 9), 1);
  },
};

export const deliveryContract: Contract = {
  async 'passes over what is busy, and lets one of two claims win'({ get, owner }) {
    const deliveries = get(DELIVERY_REPOSITORY);
    const queued = (channelId: string, host: string): Delivery => ({
      ownerId: owner,
      notificationId: newId(),
      channelId,
      host,
      attempts: 0,
      nextAt: NOW,
    });
    const free = queued('c', 'y');
    await value(deliveries.insert([queued('a', 'y'), queued('b', 'x'), free]));
    await gives(deliveries.earliest({ channelIds: ['a'], hosts: ['x'] }, 9), [free]);
    await gives(deliveries.update({ ...free, attempts: 1 }, 0), true);
    await gives(deliveries.update({ ...free, attempts: 1 }, 0), false);
  },
};

export const channelContract: Contract = {
  async 'keeps the first keys that it is offered'({ get }) {
    const channels = get(CHANNEL_REPOSITORY);
    const first = await value(pushKeysIn(channels));
    await value(channels.offerPushKeys(newPushKeys()));
    await gives(channels.pushKeys(), first);
  },
};
