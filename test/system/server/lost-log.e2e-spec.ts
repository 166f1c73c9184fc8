import { startServer } from '../../support/processes.js';

it('goes on serving when the readers of its output have gone', async () => {
  const server = await startServer({ DATABASE_URL: 'memory:', STRATA_LOG_LEVEL: 'debug' });
  server.child.stderr.destroy();
  server.child.stdout.destroy();
  for (const alias of ['ada', 'bob', 'eve'])
    expect((await server.anonymous.signUp(alias)).user.alias).toBe(alias);
  expect((await server.stop()).status).toBe(0);
});
