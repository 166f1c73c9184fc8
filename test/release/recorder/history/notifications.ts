import { createECDH } from 'node:crypto';
import type { TestClock } from '../../../../src/testing/index.js';
import { RECORDED_AT } from '../../support/questions.js';
import { waitUntil } from '../../support/scenes.js';
import type { Household } from './household.js';

/** While the history is written, ntfy refuses one topic for good and asks for the other to be sent again. */
export const ntfyStatusFor = (topic: string) => (topic === 'dave-refused-topic' ? 403 : 503);

/** Leaves reminders that are not yet due, a delivery that waits for its second attempt, and one that has failed. */
export async function writeNotifications(
  { users, shared, mutate, create }: Household,
  clock: TestClock,
  received: readonly string[],
) {
  for (const [title, time] of Object.entries({ 'Call the dentist': '12:00', 'Feed the cat': '18:00' })) {
    const id = await create(
      'olga',
      title,
      `listId: "${shared}" due: { date: "2025-03-12", time: "${time}" }`,
    );
    await mutate('olga', `setReminders(todoId: "${id}", minutesBefore: [0, 30]) { id }`);
  }
  await mutate('dave', 'markNotificationsRead');

  const device = createECDH('prime256v1');
  device.setPrivateKey(Buffer.alloc(32, 7));
  const keys = `p256dh: "${device.getPublicKey('base64url')}" auth: "${Buffer.alloc(16, 7).toString('base64url')}"`;
  for (const name of ['kept', 'removed'])
    await mutate(
      'admin',
      `addPushSubscription(input: { endpoint: "https://push.invalid/${name}" ${keys} }) { pushDevices }`,
    );
  await mutate('admin', 'removePushSubscription(endpoint: "https://push.invalid/removed") { pushDevices }');

  await mutate('dave', 'setNtfyTopic(topic: "dave-refused-topic") { ntfyTopic }');
  await mutate('dave', 'sendTestNotification { id }');
  await waitUntil(
    'a refusal',
    async () => !!(await users.dave.run('{ notificationChannels { lastFailure } }')).lastFailure,
  );

  await mutate('olga', 'setNtfyTopic(topic: "olga-household-topic") { ntfyTopic }');
  // The second attempt is due five seconds after the first, which is just after the recording.
  clock.set(RECORDED_AT);
  clock.advance(-2000);
  await mutate('olga', 'sendTestNotification { id }');
  await waitUntil('the first attempt', () => received.length === 2);
}
