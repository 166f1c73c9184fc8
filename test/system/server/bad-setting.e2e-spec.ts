import { runStrata } from '../../support/processes.js';

it('does not start with a bad setting', async () => {
  const { status, stderr } = await runStrata([], {
    env: { DATABASE_URL: 'memory:', STRATA_PUSH_HOSTS: '*' },
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^strata: Bad setting\. STRATA_PUSH_HOSTS: .*\n$/),
  ]);
});
