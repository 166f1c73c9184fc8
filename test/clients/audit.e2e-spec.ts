import { auditServer } from 'graphql-http';
import { startApp } from '../support/app.js';

it("passes all of graphql-http's audit in a host's application", async () => {
  await using app = await startApp('memory');
  const audits = await auditServer({ url: app.url });
  expect(audits.length).toBeGreaterThan(50);
  expect(audits.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
});
