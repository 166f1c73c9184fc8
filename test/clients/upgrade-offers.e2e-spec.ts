import { once } from 'node:events';
import { Agent, request, type IncomingMessage } from 'node:http';
import { json } from 'node:stream/consumers';
import WebSocket, { WebSocketServer } from 'ws';
import type { TestApp } from '../../src/testing/index.js';
import { connect } from '../support/sockets.js';
import { send } from './requests.js';
import { COMPANIES, serveUpgradeHost } from './upgrade-host.js';

const H2C = { connection: 'Upgrade, HTTP2-Settings', upgrade: 'h2c', 'http2-settings': 'AAMAAABk' };
const QUERY = { query: '{ __typename }' };
const ANSWER = { data: { __typename: 'Query' } };

describe.each(COMPANIES)('%s', (company) => {
  let app: TestApp;
  let echo: WebSocketServer | undefined;
  const at = (path: string) => new URL(path, app.url).href;

  beforeAll(async () => ({ app, echo } = await serveUpgradeHost(company)));
  afterAll(() => app.close());

  it.each([{}, { 'transfer-encoding': 'chunked' }, { expect: '100-continue' }])(
    'reads a long body after the offer, with the headers %j',
    async (headers) => {
      const body = { ...QUERY, variables: { padding: 'é'.repeat(200_000) } };
      expect((await send(app.anonymous, body, { ...H2C, ...headers })).json()).toEqual(ANSWER);
    },
  );

  it('keeps the connection for a client that offers with every request', async () => {
    const agent = new Agent({ keepAlive: true, maxSockets: 1 });
    const sockets = new Set();
    for (let count = 0; count < 15; count += 1) {
      const outgoing = request(app.url, {
        method: 'POST',
        agent,
        headers: { ...H2C, 'content-type': 'application/json' },
      });
      const [response] = (await once(outgoing.end(JSON.stringify(QUERY)), 'response')) as [IncomingMessage];
      sockets.add(response.socket);
      expect(await json(response)).toEqual(ANSWER);
    }
    agent.destroy();
    expect(sockets.size).toBe(1);
  });

  it('leaves WebSockets to those who serve them', async () => {
    const socket = new WebSocket(at('/echo').replace('http', 'ws'));
    const outcome = await new Promise((resolve) =>
      socket.on('close', resolve).on('error', ({ message }) => resolve(message)),
    );
    expect(outcome).toBe(echo ? 4000 : 'Unexpected server response: 404');
    echo?.close();
    expect(await (await connect(app.anonymous)).request(QUERY.query)).toEqual(ANSWER);
  });
});
