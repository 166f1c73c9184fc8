import type { IncomingMessage } from 'node:http';
import { CloseCode } from 'graphql-ws';
import { okAsync } from 'neverthrow';
import type { WebSocket } from 'ws';
import { bearerToken, type Authenticator, type Caller } from '../../identity/authenticator.js';
import type { Clock } from '../../time/clock.js';
import type { Stored } from '../../results/results.js';
import { accessTopic, type EventBus } from '../../events/event-bus.js';

export const GOING_AWAY = 1001;
export const TRY_AGAIN_LATER = 1013;

export interface SessionServices {
  readonly authenticator: Authenticator;
  readonly events: EventBus;
  readonly clock: Clock;
}

/** Knows who is signed in on one socket, and closes the socket as soon as their token has ended. */
export class SocketSession {
  /** The caller is undefined if the socket came without a valid token. */
  caller: Caller | undefined;

  /** Is called once the token has been found valid. */
  onOpened: (() => void) | undefined;

  /** Settles once the kernel has all that was sent so far. */
  lastSend: Promise<void> = Promise.resolve();

  private token: string | undefined;
  private readonly streams = new Set<AsyncIterator<unknown>>();
  /** Events wait for this, so that none slips out between a revocation and the closing. */
  private checking: Promise<unknown> = Promise.resolve();

  constructor(
    readonly socket: WebSocket,
    readonly request: IncomingMessage,
    readonly address: string,
    private readonly services: SessionServices,
  ) {}

  get isOpen(): boolean {
    return this.socket.readyState === this.socket.OPEN;
  }

  get streamCount(): number {
    return this.streams.size;
  }

  /** Signs the socket in. A stale token counts as none. Names ignore case, as some clients send headers. */
  open(parameters: Readonly<Record<string, unknown>> = {}): Stored<unknown> {
    const token = Object.entries(parameters)
      .map(([name, value]) => (name.toLowerCase() === 'authorization' ? bearerToken(value) : undefined))
      .find((found) => found !== undefined);
    if (token === undefined) return okAsync();
    return this.services.authenticator.authenticate(token).map((caller) => {
      if (!caller || !this.isOpen) return;
      [this.token, this.caller] = [token, caller];
      this.socket.once(
        'close',
        this.services.events.listen(accessTopic(caller.id), () => this.recheck()),
      );
      this.onOpened?.();
    });
  }

  /** Looks the token up again, as every operation does. */
  refresh(): Stored<Caller | undefined> {
    if (this.token === undefined) return okAsync(undefined);
    return this.services.authenticator.authenticate(this.token).andTee((caller) => {
      if (caller) this.caller = caller;
      else this.revoke();
    });
  }

  /** Checks the token in the background. If the store is down, the socket closes and the client retries. */
  recheck(): void {
    const checked = this.refresh().match(
      () => undefined,
      () => this.close(TRY_AGAIN_LATER, 'The database is unavailable.'),
    );
    this.checking = Promise.all([this.checking, checked.catch(() => this.socket.terminate())]).then(
      () => undefined,
    );
  }

  /** Settles when it is known whether the socket may be sent another event. */
  async awaitTokenCheck(): Promise<void> {
    await this.checking;
    if (this.caller && this.caller.expiresAt <= this.services.clock.now()) this.revoke();
  }

  /** Keeps a stream until it ends. graphql-ws loses track of one whose id is used again while it starts. */
  hold<Event>(source: AsyncIterator<Event>): AsyncIterator<Event> {
    this.streams.add(source);
    return {
      next: async (): Promise<IteratorResult<Event>> => {
        let next: IteratorResult<Event> | undefined;
        try {
          return (next = await source.next());
        } finally {
          if (!next || next.done) this.streams.delete(source);
        }
      },
      return: async (): Promise<IteratorResult<Event>> => {
        if (this.streams.delete(source)) await source.return?.();
        return { done: true, value: undefined };
      },
    };
  }

  async endStreams(): Promise<void> {
    const streams = [...this.streams];
    this.streams.clear();
    await Promise.all(streams.map(async (stream) => stream.return?.()));
  }

  close(code: number, reason: string): void {
    this.socket.close(code, reason);
  }

  private revoke(): void {
    this.close(CloseCode.Forbidden, 'The token has ended.');
  }
}
