import type { UserId } from '../identity/actor.js';
import type { Stored } from '../results/results.js';
import { token } from '../../layer/index.js';

/** A name that knows its messages' type. A message is small JSON: it carries ids, and listeners load the rest. */
export type Topic<Message> = string & { readonly message?: Message };

/** Stands in for messages that may have been lost. The listener should look at the store again. */
export const GAP = Symbol('gap');

export type Listener<Message> = (message: Message | typeof GAP) => void;

export interface EventBus {
  /** Inside a unit of work, listeners hear of it after the commit, and never after a rollback. */
  publish<Message>(topic: Topic<Message>, message: Message): Stored<unknown>;
  /** Gives the function that stops listening. */
  listen<Message>(topic: Topic<Message>, listener: Listener<Message>): () => void;
}
export const EVENT_BUS = token<EventBus>('EventBus');

/** Some of this user's tokens have ended, so their sockets must check theirs. */
export function accessTopic(user: UserId): Topic<null> {
  return `access:${user}`;
}
