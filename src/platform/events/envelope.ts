import type { Logger } from '../observability/logger.js';
import { GAP } from './event-bus.js';
import type { Listeners } from './listeners.js';

/** PostgreSQL's NOTIFY refuses a payload of this many bytes, and fails the transaction with it. */
const PAYLOAD_LIMIT = 8000;

/** An envelope without a message tells the listeners of a gap. */
type Envelope = [topic: string, message?: unknown];

/** Encodes an event for another process. A message that is too large is left out, and arrives as a gap. */
export function encodeEvent(topic: string, message: unknown): string {
  const whole = JSON.stringify([topic, message]);
  return Buffer.byteLength(whole) < PAYLOAD_LIMIT ? whole : JSON.stringify([topic]);
}

/** Decodes and delivers an event. It never throws, as in a timer or in pg's parser that ends the process. */
export function deliverEvent(payload: string, listeners: Listeners, logger: Logger): void {
  try {
    const [topic, message = GAP] = JSON.parse(payload) as Envelope;
    listeners.deliver(topic, message);
  } catch (error) {
    logger.error({ error }, 'Could not deliver an event');
  }
}
