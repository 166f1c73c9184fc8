import type { IncomingMessage } from 'node:http';
import proxyAddress from '@fastify/proxy-addr';
import ipaddr from 'ipaddr.js';

export type AddressReader = (request: IncomingMessage) => string;

/** X-Forwarded-For counts only as far back as it was written by these proxies. Anyone else could forge it. */
export function addressReader(trustedProxies: readonly string[]): AddressReader {
  if (trustedProxies.length === 0) return ({ socket }) => rateLimitKeyOf(socket.remoteAddress);
  const isTrusted = proxyAddress.compile([...trustedProxies]);
  return (request) => rateLimitKeyOf(proxyAddress(request, isTrusted));
}

/** Reduces an IPv6 address to its /64, as one customer could take a new address for every request. */
function rateLimitKeyOf(address: string | undefined = ''): string {
  if (!address.includes(':') || !ipaddr.isValid(address)) return address.slice(0, 64).replace(/:\d+$/, '');
  const parsed = ipaddr.process(address);
  return parsed.kind() === 'ipv4'
    ? parsed.toString()
    : `${Buffer.from(parsed.toByteArray()).toString('hex', 0, 8)}/64`;
}
