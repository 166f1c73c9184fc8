import type { ApolloClient } from '@apollo/client';
import { AddPushDocument, RemovePushDocument } from '../generated.js';
import { APP_URL } from '../offline/install.js';

/** Undefined where the browser has no service worker or no Web Push. */
export async function pushManager(): Promise<PushManager | undefined> {
  return 'serviceWorker' in navigator
    ? (await navigator.serviceWorker.getRegistration(APP_URL))?.pushManager
    : undefined;
}

export async function startPush(client: ApolloClient, applicationServerKey: string): Promise<void> {
  const subscription = await (
    await pushManager()
  )?.subscribe({ userVisibleOnly: true, applicationServerKey });
  const { endpoint = '', keys: { p256dh = '', auth = '' } = {} } = subscription?.toJSON() ?? {};
  try {
    await client.mutate({ mutation: AddPushDocument, variables: { input: { endpoint, p256dh, auth } } });
  } catch (error) {
    await subscription?.unsubscribe();
    throw error;
  }
}

export async function stopPush(client: ApolloClient): Promise<void> {
  const subscription = await (await pushManager())?.getSubscription();
  if (!subscription) return;
  await subscription.unsubscribe();
  await client.mutate({ mutation: RemovePushDocument, variables: { endpoint: subscription.endpoint } });
}
