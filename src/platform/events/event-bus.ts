import type { UserId } from '../identity/actor.js';
import type { Stored } from '../results/results.js';
import { token } from '../../layer/index.js';

/** A topic is a name typed with its messages, which are small JSON with ids. Listeners load the rest. */
export type Topic<Message> = string & { readonly message?: Message };

/** Stands in for messages that may have been lost. The listener should look at the store again. */
export const GAP = Symbol('gap');

export type Listener<Message> = (message: Message | typeof GAP) => void;

export interface EventBus {
  /** Inside a unit of work, listeners hear of it after the commit, and never after a rollback. */
  publish<Message>(topic: Topic<Message>, message: Message): Stored<unknown>;
  /** Adds a listener, and returns a function that removes it. */
  listen<Message>(topic: Topic<Message>, listener: Listener<Message>): () => void;
}
export const EVENT_BUS = token<EventBus>('EventBus');

/** Announces that some of a user's tokens have ended, so that the user's sockets check theirs. */
export function accessTopic(user: UserId): Topic<null> {
  return `access:${user}`;
}
