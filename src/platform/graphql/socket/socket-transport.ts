import { randomUUID } from 'node:crypto';
import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { Injectable } from '@nestjs/common';
import type { ExecutionArgs, ExecutionResult } from 'graphql';
import {
  CloseCode,
  handleProtocols,
  makeServer,
  type Server as Protocol,
  type WebSocket as Channel,
} from 'graphql-ws';
import { WebSocketServer, type WebSocket } from 'ws';
import { CLOCK, type Clock } from '../../time/clock.js';
import { EVENT_BUS, type EventBus } from '../../events/event-bus.js';
import { Inject } from '../../../layer/index.js';
import { pathOf } from '../../http/route.js';
import { declineUpgradeOffers } from '../../http/upgrade-offers.js';
import { TokenAuthenticator } from '../../identity/token-authenticator.js';
import { ErrorFormatter } from '../errors/error-formatter.js';
import { OperationTracker } from '../server/operation-tracker.js';
import { LIMITS } from '../limits/limits.js';
import { sendOverSocket } from '../limits/slow-readers.js';
import { LEGACY_PROTOCOL, LegacyChannel } from './legacy-protocol.js';
import { SocketLimits } from './socket-limits.js';
import type { SocketOperations } from './socket-operations.js';
import { GOING_AWAY, SocketSession, TRY_AGAIN_LATER } from './socket-session.js';

/** A socket is pinged this often, and its token is checked in case it ended without an event. */
const HEARTBEAT_MS = 30_000;

/** A client has this long to answer a close before its connection is cut. */
const CLOSE_TIMEOUT_MS = 3000;

/** Serves GraphQL over WebSocket, by the protocol of graphql-ws or that of subscriptions-transport-ws. */
@Injectable()
export class SocketTransport {
  private readonly limits: SocketLimits;
  private readonly server = new WebSocketServer({
    noServer: true,
    handleProtocols: (offered) =>
      handleProtocols(offered) || (offered.has(LEGACY_PROTOCOL) && LEGACY_PROTOCOL),
    closeTimeout: CLOSE_TIMEOUT_MS,
    // This is only a backstop: SocketLimits refuses first, and names the limit.
    maxPayload: LIMITS.bodyBytes + LIMITS.anonymousBodyBytes,
  } as WebSocketServer['options']);

  constructor(
    readonly authenticator: TokenAuthenticator,
    @Inject(EVENT_BUS) readonly events: EventBus,
    @Inject(CLOCK) readonly clock: Clock,
    private readonly errors: ErrorFormatter,
    private readonly tracker: OperationTracker,
  ) {
    this.limits = new SocketLimits(tracker);
  }

  attach(http: Server, path: string, operations: SocketOperations): void {
    const protocol = this.protocol(operations);
    declineUpgradeOffers(http);
    http.on('upgrade', (request: IncomingMessage, stream: Duplex, head: Buffer) => {
      if (pathOf(request) === path) {
        this.server.handleUpgrade(request, stream, head, (socket) => this.serve(protocol, socket, request));
      } else if (http.listenerCount('upgrade') === 1) {
        stream.on('error', () => stream.destroy()).end('HTTP/1.1 404 Not Found\r\nConnection: close\r\n\r\n');
      }
    });
  }

  close(): Promise<unknown> {
    for (const socket of this.server.clients) socket.close(GOING_AWAY, 'The server is shutting down.');
    return new Promise((resolve) => this.server.close(resolve));
  }

  private protocol(operations: SocketOperations): Protocol<SocketSession> {
    const outcome = ({ rootValue }: ExecutionArgs): ExecutionResult => rootValue as ExecutionResult;
    return makeServer<Record<string, unknown>, SocketSession>({
      onConnect: ({ extra: session, connectionParams }) =>
        session.open(connectionParams).match(
          () => undefined,
          () => session.close(TRY_AGAIN_LATER, 'The database is unavailable.'),
        ),
      onSubscribe: ({ extra: session, subscriptions }, _, payload) =>
        operations.start(session, payload, Object.keys(subscriptions).length),
      execute: outcome,
      subscribe: outcome,
      onNext: (...parts) => parts[4],
    });
  }

  private serve(protocol: Protocol<SocketSession>, socket: WebSocket, request: IncomingMessage): void {
    const session = new SocketSession(socket, request, this.tracker.addressOf(request), this);
    session.onOpened = this.limits.watch(session, request.socket);
    const rateLimitError = this.tracker.count(undefined, session.address);
    if (rateLimitError) session.close(TRY_AGAIN_LATER, rateLimitError.message);
    this.tracker.metrics.countSockets(1);
    socket.once('close', () => this.tracker.metrics.countSockets(-1));
    const fail = (defect: unknown): void =>
      session.close(CloseCode.InternalServerError, this.errors.thrown(defect, randomUUID()).message);
    const channel: Channel = {
      protocol: socket.protocol,
      send: (data) => (session.lastSend = sendOverSocket(socket, data)),
      close: (code, reason) => socket.close(code, reason),
      onMessage: (handle) =>
        socket.on('message', (data: Buffer) => void this.limits.receive(session, data, handle).catch(fail)),
    };
    const isLegacy = socket.protocol === LEGACY_PROTOCOL;
    const closed = protocol.opened(isLegacy ? new LegacyChannel(channel, socket) : channel, session);
    // A protocol error is the client's, and ws has already closed the socket for it.
    socket.on('error', () => undefined);
    socket.once(
      'close',
      (code, reason) => void Promise.all([closed(code, reason.toString()), session.endStreams()]).catch(fail),
    );
    keepAlive(session);
  }
}

function keepAlive(session: SocketSession): void {
  const { socket } = session;
  let answered = true;
  const timer = setInterval(() => {
    if (answered) {
      answered = false;
      socket.ping();
      session.recheck();
    } else {
      socket.terminate();
    }
  }, HEARTBEAT_MS);
  socket.on('pong', () => (answered = true)).once('close', () => clearInterval(timer));
}
