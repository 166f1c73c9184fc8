import { createECDH, ECDH, hash } from 'node:crypto';
import { z } from 'zod';
import type { UserId } from '../../../platform/identity/actor.js';
import { parsedText, text } from '../../../platform/text/validation.js';
import { isPushEndpoint } from './push-hosts.js';

/** Describes a place that a user's notifications are sent to. Its address is a secret. */
export interface Channel {
  readonly ownerId: UserId;
  /** The id is a hash of the address, so users who share an address have the same id. */
  readonly id: string;
  readonly kind: 'PUSH' | 'NTFY';
  /** The address is a Web Push endpoint or an ntfy topic. */
  readonly address: string;
  readonly p256dh: string | null;
  readonly auth: string | null;
}

export interface PushSubscription {
  readonly endpoint: string;
  readonly p256dh: string;
  readonly auth: string;
}

/** Holds the server's VAPID keys, in base64url. */
export interface PushKeys {
  readonly publicKey: string;
  readonly privateKey: string;
}

export const MAX_DEVICES = 20;
const CURVE = 'prime256v1';

export function channelIdOf(address: string): string {
  return hash('sha256', address, 'base64url');
}

export function newPushKeys(): PushKeys {
  const pair = createECDH(CURVE);
  const publicKey = pair.generateKeys('base64url');
  // Node leaves out leading zeros, and the key must have all of its 32 bytes.
  const privateKey = Buffer.from(pair.getPrivateKey('hex').padStart(64, '0'), 'hex').toString('base64url');
  return { publicKey, privateKey };
}

/** Normalises a key of this length to base64url, since clients send either kind of Base64. */
function keyOfLength(bytes: number, text: string): string | undefined {
  const key = /^[\w+/-]+=*$/.test(text) ? Buffer.from(text, 'base64') : undefined;
  return key?.length === bytes ? key.toString('base64url') : undefined;
}

function curvePoint(text: string): string | undefined {
  try {
    return ECDH.convertKey(keyOfLength(65, text) ?? 'none', CURVE, 'base64url', 'base64url') as string;
  } catch {
    return undefined;
  }
}

export function subscriptionSchema(hosts: readonly string[]): z.ZodType<PushSubscription> {
  return z.object({
    endpoint: text(1, 2000).refine((endpoint) => isPushEndpoint(endpoint, hosts), {
      error: 'Must be at a push service that this server may call.',
    }),
    p256dh: parsedText(curvePoint, 'Must be a P-256 public key, in Base64.'),
    auth: parsedText((secret) => keyOfLength(16, secret), 'Must be 16 bytes, in Base64.'),
  });
}

/** ntfy keeps these names for its own pages, and refuses them as topics. */
const RESERVED_TOPICS = [
  'account',
  'app',
  'docs',
  'file',
  'login',
  'metrics',
  'settings',
  'signup',
  'static',
  'v1',
];

export const topicSchema = z.object({
  topic: z
    .string()
    .trim()
    .regex(/^[\w-]{1,64}$/, { error: 'Must be 1 to 64 letters from A to Z, digits, - or _.' })
    .refine((topic) => !RESERVED_TOPICS.includes(topic), { error: 'Must not be a name that ntfy reserves.' })
    .nullable(),
});
