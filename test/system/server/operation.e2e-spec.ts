import { request as httpRequest } from 'node:http';
import { auditServer } from 'graphql-http';
import { errAsync } from 'neverthrow';
import { storeUnavailable } from '../../../src/platform/results/errors.js';
import { STORE } from '../../../src/platform/database/store.js';
import { TEST_PASSWORD } from '../../../src/testing/index.js';
import { startApp } from '../../support/app.js';
import { eventually, startServer } from '../../support/processes.js';
import { connect } from '../../support/sockets.js';
import { emptyStore } from '../../support/stores.js';

const METRICS_TOKEN = 'a-token-for-prometheus';
const statusOf = async (base: string, path: string) => (await fetch(new URL(path, base))).status;

let server: Awaited<ReturnType<typeof startServer>>;
beforeAll(async () => {
  server = await startServer({
    DATABASE_URL: await emptyStore('sqlite'),
    STRATA_LOG_LEVEL: 'debug',
    STRATA_METRICS_TOKEN: METRICS_TOKEN,
  });
});

it("passes all of graphql-http's audit", async () => {
  const audits = await auditServer({ url: server.url });
  expect(audits.length).toBeGreaterThan(50);
  expect(audits.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});

it('sends pages with a content security policy', async () => {
  const { headers } = await fetch(server.url, { headers: { accept: 'text/html' } });
  expect(headers.get('content-security-policy')).toMatch(/default-src 'self'.*frame-ancestors 'none'/);
  expect(headers.get('x-content-type-options')).toBe('nosniff');
});

it('is live while the store is down, and ready only while it is up', async () => {
  await using app = await startApp('sqlite');
  expect(await statusOf(app.url, '/health/ready')).toBe(200);
  jest.spyOn(app.get(STORE) as any, 'select').mockReturnValue(errAsync(storeUnavailable('down')));
  expect([await statusOf(app.url, '/health/live'), await statusOf(app.url, '/health/ready')]).toEqual([
    200, 503,
  ]);
});

it('has metrics only with a token configured, and only for that token', async () => {
  await using plain = await startApp('memory');
  expect([await statusOf(plain.url, '/metrics'), await statusOf(server.url, '/metrics')]).toEqual([404, 401]);
  await (await connect(server.anonymous)).request('{ todos { totalCount } }');
  const response = await fetch(new URL('/metrics', server.url), {
    headers: { authorization: `Bearer ${METRICS_TOKEN}` },
  });
  expect(await response.text()).toMatch(
    /_count\{transport="socket",outcome="UNAUTHENTICATED"\} 1\n[^]*strata_open_sockets 1\n/,
  );
});

it("logs JSON with the reply's request id, and nothing that the user typed", async () => {
  const ada = await server.anonymous.signUp('Lovelace');
  const response = await fetch(server.url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${ada.token}` },
    body: JSON.stringify({ query: 'mutation Diary { createTodo(input: { title: "Private" }) { id } }' }),
  });
  const requestId = response.headers.get('x-request-id')!;
  await eventually(() => server.output.stderr.includes(requestId));
  const lines = server.output.stderr
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
  expect(lines).toContainEqual(expect.objectContaining({ requestId, userId: ada.user.id, outcome: 'OK' }));
  for (const secret of ['Lovelace', 'Diary', 'Private', TEST_PASSWORD, ada.token])
    expect(server.output.stderr).not.toContain(secret);
});

it('finishes a request under way at SIGTERM, cuts off one that stalls, and exits', async () => {
  const ada = await server.anonymous.signUp('ada');
  const body = JSON.stringify({ query: 'mutation { createTodo(input: { title: "Last" }) { title } }' });
  const begin = async () => {
    const headers = {
      'content-type': 'application/json',
      authorization: `Bearer ${ada.token}`,
      expect: '100-continue',
    };
    const request = httpRequest(server.url, { method: 'POST', headers });
    const answer = new Promise((resolve) => {
      request
        .on('response', (response) => resolve(response.toArray().then(String)))
        .on('error', () => resolve('cut off'));
    });
    await new Promise((resolve) => request.once('continue', resolve));
    return { request, answer };
  };
  const [finishing, stalling, socket] = [await begin(), await begin(), await connect(ada)];

  const exited = server.stop();
  expect((await socket.closed).code).toBe(1001);
  finishing.request.end(body);

  expect([await finishing.answer, await stalling.answer]).toEqual([
    expect.stringContaining('"title":"Last"'),
    'cut off',
  ]);
  expect((await exited).status).toBe(0);
});
