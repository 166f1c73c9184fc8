import type { IncomingMessage, Server } from 'node:http';
import type { Duplex } from 'node:stream';
import { TLSSocket } from 'node:tls';

/** Node drops the headers past this number, unless the server names another. */
const KEPT_HEADERS = 1000;

type UpgradableServer = Server & { shouldUpgradeCallback?: (request: IncomingMessage) => boolean };

/**
 * Once a server has a listener for upgrades, Node gives it every request that offers one, such as the h2c of
 * `curl --http2`. This has them served as HTTP/1.1 again. Call it where that one listener is added.
 */
export function declineUpgradeOffers(server: UpgradableServer): void {
  const isDeclined = ({ headers: { upgrade = '' } }: IncomingMessage): boolean =>
    !/\bwebsocket\b/i.test(upgrade) && (/\bh2c\b/i.test(upgrade) || server.listenerCount('upgrade') === 1);

  const shouldUpgrade = server.shouldUpgradeCallback?.bind(server);
  if (shouldUpgrade)
    server.shouldUpgradeCallback = (request): boolean => !isDeclined(request) && shouldUpgrade(request);

  // Node 20 has no such callback, and Fastify forwards the event from its second server on localhost. A
  // listener would not do, as it can't keep a host's WebSocket server from refusing the request.
  const emit = server.emit.bind(server) as (event: string, ...values: unknown[]) => boolean;
  server.emit = (event: string, ...values: unknown[]): boolean => {
    if (event !== 'upgrade' || !isDeclined(values[0] as IncomingMessage)) return emit(event, ...values);
    serveAgain(server, ...(values as [IncomingMessage, Duplex, Buffer]));
    return true;
  };
}

/** Hands the connection back to the server, with the request at its front and the offer left out. */
function serveAgain(server: Server, request: IncomingMessage, stream: Duplex, rest: Buffer): void {
  const { method = '', url = '', httpVersion, rawHeaders } = request;
  // If the body's length was among the dropped headers, the body would be read as another request.
  if (rawHeaders.length / 2 >= ((server.maxHeadersCount ?? KEPT_HEADERS) || Infinity)) {
    stream.destroy();
    return;
  }
  const headers = rawHeaders.flatMap((name, index) =>
    index % 2 === 0 && name.toLowerCase() !== 'upgrade' ? [`${name}:${rawHeaders[index + 1] ?? ''}`] : [],
  );
  const head = [`${method} ${url} HTTP/${httpVersion}`, ...headers, '', ''].join('\r\n');
  stream.unshift(Buffer.concat([Buffer.from(head, 'latin1'), rest]));
  server.emit(stream instanceof TLSSocket ? 'secureConnection' : 'connection', stream);
}
