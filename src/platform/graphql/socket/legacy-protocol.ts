import { GRAPHQL_TRANSPORT_WS_PROTOCOL, type WebSocket as Channel } from 'graphql-ws';
import type { WebSocket } from 'ws';
import { parseJson } from '../../text/text.js';

/** subscriptions-transport-ws uses this subprotocol. The package graphql-ws uses `graphql-transport-ws`. */
export const LEGACY_PROTOCOL = 'graphql-ws';

const NORMAL_CLOSURE = 1000;
/** Matches the start of a graphql-ws message. Parsing a long reply again would double its memory. */
const ENVELOPE = /^\{"id":"(\d+)","type":"(next|error|complete)"(?:,"payload":)?/;

type Handle = (text: string) => Promise<void>;

interface Message {
  readonly type?: unknown;
  readonly id?: unknown;
  readonly payload?: Readonly<Record<string, unknown>> | null;
}

/** Translates between a client of the older protocol and the server of the newer, which does all the work. */
export class LegacyChannel implements Channel {
  readonly protocol = GRAPHQL_TRANSPORT_WS_PROTOCOL;

  /** A client may use an id again, so each operation gets a number. The ids are kept as JSON. */
  private readonly numbers = new Map<string, string>();
  private readonly ids = new Map<string, string>();
  private started = 0;
  private initialised: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly channel: Channel,
    private readonly socket: WebSocket,
  ) {}

  onMessage(handle: Handle): void {
    this.channel.onMessage((text) => this.receive(parseJson(text) ?? {}, handle));
  }

  async send(text: string): Promise<void> {
    const [envelope, number = '', type] = ENVELOPE.exec(text) ?? [];
    if (envelope === undefined) return this.channel.send(text);
    const id = this.ids.get(number);
    if (id === undefined) return;
    const payload = text.slice(envelope.length, -1);
    if (type === 'next') return this.channel.send(`{"id":${id},"type":"data","payload":${payload}}`);
    this.forget(id);
    // The older `error` holds a single error, so its own server sends refusals as results too.
    if (type === 'error')
      void this.channel.send(`{"id":${id},"type":"data","payload":{"errors":${payload}}}`);
    return this.channel.send(`{"id":${id},"type":"complete"}`);
  }

  close(code?: number, reason?: string): Promise<void> | void {
    return this.channel.close(code, reason);
  }

  private async receive({ type, id, payload }: Message, handle: Handle): Promise<void> {
    if (type === 'connection_init') return this.initialise(payload, handle);
    await this.initialised;
    if (type === 'connection_terminate') return this.close(NORMAL_CLOSURE, '');
    const hasId = typeof id === 'string' || typeof id === 'number';
    // The server closes the socket for a message that it can't read, and gives its usual reason.
    if (!hasId || (type !== 'start' && type !== 'stop')) return handle('');

    const key = JSON.stringify(id);
    const running = this.forget(key);
    const stopped = running && handle(JSON.stringify({ type: 'complete', id: running }));
    await Promise.all([stopped, type === 'start' && this.start(key, payload, handle)]);
  }

  /** Pauses the socket until `connection_init` is answered, as legacy clients send on without waiting. */
  private initialise(payload: Message['payload'], handle: Handle): Promise<void> {
    this.socket.pause();
    const answered = handle(JSON.stringify({ type: 'connection_init', payload }));
    this.initialised = Promise.allSettled([answered]);
    return answered.finally(() => this.socket.resume());
  }

  private async start(id: string, payload: Message['payload'], handle: Handle): Promise<void> {
    if (this.socket.readyState !== this.socket.OPEN) return;
    const number = String((this.started += 1));
    this.numbers.set(id, number);
    this.ids.set(number, id);
    const { query, variables, operationName } = payload ?? {};
    return handle(
      JSON.stringify({ type: 'subscribe', id: number, payload: { query, variables, operationName } }),
    );
  }

  /** Forgets the operation with this id, and returns its number. */
  private forget(id: string): string | undefined {
    const number = this.numbers.get(id);
    this.numbers.delete(id);
    if (number !== undefined) this.ids.delete(number);
    return number;
  }
}
