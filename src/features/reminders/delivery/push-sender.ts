import { Injectable } from '@nestjs/common';
import { Inject } from '../../../layer/index.js';
import { CHANNEL_SETTINGS, type ChannelSettings } from '../channels/channel-settings.js';
import type { Channel, PushKeys } from '../channels/channel.js';
import { isPushEndpoint } from '../channels/push-hosts.js';
import type { Notification, NotificationKind } from '../notifications/notification.js';
import { LIFETIME_MS, outcomeOf, retryAfterOf, TIMEOUT_MS, type DeliveryOutcome } from './delivery.js';
import { VapidTokens } from './vapid-tokens.js';

const TITLES: Record<NotificationKind, string> = {
  REMINDER: 'Reminder',
  ASSIGNED: 'Assigned to you',
  INVITED: 'Invitation',
};

interface PostRequest {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string | Uint8Array<ArrayBuffer>;
}

/** Posts a notification to a Web Push service or to ntfy. No other part of the server calls out. */
@Injectable()
export class PushSender {
  private readonly tokens = new VapidTokens();

  constructor(@Inject(CHANNEL_SETTINGS) private readonly settings: ChannelSettings) {}

  /** Returns a channel's host, or undefined if the settings have changed and no longer allow it. */
  hostOf({ kind, address }: Channel): string | undefined {
    const { ntfyUrl, pushHosts } = this.settings;
    const url = kind === 'NTFY' ? ntfyUrl : isPushEndpoint(address, pushHosts) && address;
    return url ? new URL(url).host : undefined;
  }

  async send(
    channel: Channel,
    notification: Notification,
    keys: PushKeys,
    stop: AbortSignal,
  ): Promise<DeliveryOutcome> {
    if (!this.hostOf(channel)) return { kind: 'refused', reason: 'this server may no longer call it' };
    const { url, ...request } =
      channel.kind === 'NTFY'
        ? this.toNtfy(channel, notification)
        : await this.toPush(channel, notification, keys);
    const attempt = new AbortController();
    const abort = (): void => attempt.abort();
    const timer = setTimeout(abort, stop.aborted ? 0 : TIMEOUT_MS);
    stop.addEventListener('abort', abort);
    try {
      const reply = await fetch(url, {
        ...request,
        method: 'POST',
        redirect: 'manual',
        signal: attempt.signal,
      });
      await reply.body?.cancel().catch(() => undefined);
      return outcomeOf(reply.status, channel, retryAfterOf(reply.headers, Date.now()));
    } catch {
      return {
        kind: 'failed',
        reason: attempt.signal.aborted ? 'it did not answer in time' : 'there was no connection',
      };
    } finally {
      clearTimeout(timer);
      stop.removeEventListener('abort', abort);
    }
  }

  /** Builds an ntfy request. It uses JSON, because a header cannot carry text in every script. */
  private toNtfy({ address: topic }: Channel, { kind, text }: Notification): PostRequest {
    const { ntfyUrl = '', ntfyToken, appUrl } = this.settings;
    return {
      url: `${ntfyUrl}/`,
      headers: {
        'content-type': 'application/json',
        ...(ntfyToken && { authorization: `Bearer ${ntfyToken}` }),
      },
      body: JSON.stringify({ topic, title: TITLES[kind], message: text, click: appUrl }),
    };
  }

  private async toPush(
    { address, p256dh, auth }: Channel,
    { id, kind, text, todoId }: Notification,
    keys: PushKeys,
  ): Promise<PostRequest> {
    // The library is loaded for the first message, which keeps it out of every start.
    const { generateRequestDetails, getVapidHeaders } = (await import('web-push')).default;
    const { headers, body } = generateRequestDetails(
      { endpoint: address, keys: { p256dh: p256dh ?? '', auth: auth ?? '' } },
      JSON.stringify({ id, kind, title: TITLES[kind], text, todoId }),
      {
        TTL: LIFETIME_MS / 1000,
        urgency: 'high',
      },
    );
    const { origin } = new URL(address);
    // The library dates a token by the system's clock.
    const Authorization = this.tokens.tokenFor(
      origin,
      Date.now(),
      () =>
        getVapidHeaders(origin, this.settings.pushContact, keys.publicKey, keys.privateKey, 'aes128gcm')
          .Authorization,
    );
    return { url: address, headers: { ...headers, Authorization }, body: new Uint8Array(body) };
  }
}
