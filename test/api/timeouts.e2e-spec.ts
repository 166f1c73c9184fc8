import { connect, type AddressInfo } from 'node:net';
import { FastifyAdapter } from '@nestjs/platform-fastify';
import { timeoutOptions } from '../../src/platform/http/timeouts.js';
import { createTestingModule, TestApp } from '../../src/testing/index.js';

const POST = 'POST /graphql HTTP/1.1\r\nHost: a\r\nContent-Type: application/json\r\n';

/** What the server has said by the time that it hangs up. The trickle keeps the connection from being idle. */
async function untilCut(port: number, start: string, trickle: string) {
  const socket = connect(port, '127.0.0.1').on('error', () => undefined);
  let said = '';
  socket.on('data', (data) => (said += String(data))).write(start);
  const timer = setInterval(() => socket.write(trickle), 100);
  await new Promise((resolve) => socket.once('close', resolve));
  clearInterval(timer);
  return said;
}

it('cuts off a request that never ends, wherever it lingers, and a connection that falls idle', async () => {
  const adapter = new FastifyAdapter(timeoutOptions({ requestMs: 300, idleMs: 5000 }));
  const nest = (await createTestingModule().compile()).createNestApplication(adapter, { logger: false });
  await using app = await TestApp.listen(nest);
  const port = (nest.getHttpServer().address() as AddressInfo).port;
  const said = await Promise.all([
    untilCut(port, '', ''),
    untilCut(port, POST, 'More: headers\r\n'),
    untilCut(port, `${POST}Content-Length: 100000\r\n\r\n`, ' '),
    untilCut(port, 'GET /health/live HTTP/1.1\r\nHost: a\r\n\r\n', ''),
  ]);
  expect(said.map((text) => text.match(/(?<=HTTP\/1.1 )\d+/g))).toEqual([['408'], ['408'], ['408'], ['200']]);
  expect((await app.anonymous.request('{ me { id } }')).data).toEqual({ me: null });
});
