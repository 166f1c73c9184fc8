import type { Logger } from '../observability/logger.js';
import { GAP } from './event-bus.js';
import type { Listeners } from './listeners.js';

/** PostgreSQL's NOTIFY refuses a payload of this many bytes, and fails the transaction with it. */
const PAYLOAD_LIMIT = 8000;

/** Without a message, it stands for a gap. */
type Envelope = [topic: string, message?: unknown];

/** An event as it travels between processes. */
export function encodeEvent(topic: string, message: unknown): string {
  const whole = JSON.stringify([topic, message]);
  return Buffer.byteLength(whole) < PAYLOAD_LIMIT ? whole : JSON.stringify([topic]);
}

/** It runs in a timer or inside pg's parser, where a throw would end the process. */
export function deliverEvent(payload: string, listeners: Listeners, logger: Logger): void {
  try {
    const [topic, message = GAP] = JSON.parse(payload) as Envelope;
    listeners.deliver(topic, message);
  } catch (error) {
    logger.error({ error }, 'Could not deliver an event');
  }
}
