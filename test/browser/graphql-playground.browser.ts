import type { Page } from 'playwright-core';
import { eventually } from '../support/processes.js';
import { newBrowser, sees, server } from './harness.js';

const BUILD = 'test/clients/legacy/node_modules/graphql-playground-react/build/static';

async function run(page: Page, tab: string) {
  await page.getByText(tab, { exact: true }).first().click();
  await page.getByTitle('Execute Query').click();
}

it('runs a query, a mutation and a subscription in GraphQL Playground', async () => {
  const ada = await server.anonymous.signUp('ada');
  const page = await (await newBrowser()).newPage();
  const sent: string[] = [];
  page.on('websocket', (socket) => socket.on('framesent', ({ payload }) => sent.push(String(payload))));
  const tabs = Object.entries({
    Asking: '{ me { alias } }',
    Writing: 'mutation { createTodo(input: { title: "Written there" }) { title } }',
    Listening: 'subscription { todoChanged { todo { title } } }',
  }).map(([name, query]) => ({
    name,
    query,
    endpoint: server.url,
    headers: { Authorization: `Bearer ${ada.token}` },
  }));
  await page.route('/favicon.ico', (route) => route.fulfill({ status: 204 }));
  // Chromium lets only a page that came from loopback open a socket there. This one has no security policy.
  await page.goto('/health/live');
  await page.setContent('<div id="root"></div>');
  await page.addStyleTag({ path: `${BUILD}/css/middleware.css` });
  await page.addScriptTag({ path: `${BUILD}/js/middleware.js` });
  const options = JSON.stringify({
    endpoint: server.url,
    subscriptionEndpoint: server.url.replace('http', 'ws'),
    tabs,
  });
  await page.evaluate(`GraphQLPlayground.init(document.getElementById('root'), ${options})`);
  const result = page.locator('.CodeMirror', { hasText: '"data"' });

  await run(page, 'Asking');
  await sees(result, '"ada"');

  await run(page, 'Writing');
  await sees(result, '"Written there"');
  expect(await ada.run('{ todos { totalCount } }')).toEqual({ totalCount: 1 });

  await run(page, 'Listening');
  await eventually(() => sent.some((message) => message.includes('"type":"start"')));
  // The protocol doesn't say when a subscription has started.
  await eventually(async () => {
    await ada.run('mutation { createTodo(input: { title: "Heard there" }) { id } }');
    return (await result.getByText('"Heard there"').count()) > 0;
  });

  await page.getByText('Docs', { exact: true }).click();
  await sees(page, 'leaderboardChanged');
});
