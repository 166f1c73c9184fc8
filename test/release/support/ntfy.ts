import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';

/** Stands in for an ntfy server, on loopback. `statusFor` chooses the answer to each topic. */
export async function startNtfy(statusFor: (topic: string) => number = () => 200) {
  const received: string[] = [];
  const server = createServer((request, response) => {
    void text(request).then((body) => {
      const { topic, message } = JSON.parse(body);
      received.push(`${topic}: ${message}`);
      response.writeHead(statusFor(topic)).end();
    });
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    received,
    // The one recorded device belongs to a user who is never notified, so nothing goes to this push host.
    settings: {
      STRATA_NTFY_URL: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
      STRATA_PUSH_HOSTS: 'push.invalid',
    },
    close() {
      server.closeAllConnections();
      server.close();
    },
  };
}
