import { SIGNED_IN, type Access } from '../../../testing/access.js';

export const access: Access = {
  rows: [
    ['notifications { totalCount }', SIGNED_IN],
    ['notificationChannels { pushDevices }', SIGNED_IN],
    ['notificationAdded { id }', SIGNED_IN],
    ['markNotificationsRead', SIGNED_IN],
    ['sendTestNotification { id }', SIGNED_IN],
    // The server refuses this endpoint, so no other access test can send a notification to it.
    [
      'addPushSubscription(input: { endpoint: "none", p256dh: "", auth: "" }) { pushDevices }',
      ['UNAUTHENTICATED', 'BAD_USER_INPUT', 'BAD_USER_INPUT', 'BAD_USER_INPUT'],
    ],
    ['removePushSubscription(endpoint: "none") { pushDevices }', SIGNED_IN],
    ['setNtfyTopic { ntfyTopic }', SIGNED_IN],
  ],
};
