import { startServer } from '../../support/processes.js';

it('offers to keep a connection for longer than the usual proxies do', async () => {
  const server = await startServer({ DATABASE_URL: 'memory:' });
  const { headers } = await fetch(new URL('/health/live', server.url));
  expect(headers.get('keep-alive')).toBe('timeout=620');
  await server.stop();
});
