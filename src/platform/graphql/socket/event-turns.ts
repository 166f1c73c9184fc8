import { setImmediate } from 'node:timers/promises';
import type { SocketSession } from './socket-session.js';

/** Runs the work of each key in order. The next starts in a later turn of the event loop. */
class Turns<Key> {
  private readonly last = new Map<Key, Promise<unknown>>();

  take<Value>(key: Key, work: () => Promise<Value>): Promise<Value> {
    const result = (this.last.get(key) ?? Promise.resolve()).then(work);
    const pause = (): Promise<void> => setImmediate();
    const over: Promise<unknown> = result
      .then(pause, pause)
      .then(() => this.last.get(key) === over && this.last.delete(key));
    this.last.set(key, over);
    return result;
  }
}

/**
 * One change can wake all of a user's subscriptions. Their events are resolved one at a time, so that together they
 * hold no more memory than one request does, and other users are served between them.
 */
export class EventTurns {
  private readonly sockets = new Turns<SocketSession>();
  private readonly users = new Turns<string>();

  /** A socket that is slow to read waits before it joins its user's queue, and so holds up no other socket. */
  take<Value>(session: SocketSession, resolve: () => Promise<Value>): Promise<Value> {
    return this.sockets.take(session, async () => {
      await session.lastSend;
      return this.users.take(session.caller?.id ?? session.address, resolve);
    });
  }
}
