import { once } from 'node:events';
import { request, type IncomingMessage } from 'node:http';
import type { BrowserContextOptions, Page } from 'playwright-core';
import { TEST_PASSWORD } from '../../src/testing/graphql-client.js';
import { PROXY_USER, startBehindNginx, type Edits } from '../support/nginx.js';
import { button, expectTexts, field, inspect, newBrowser, openTab, sees } from './harness.js';

const STRIPPING: Edits = [['http://strata;', 'http://strata/;']];
const WITH_A_PASSWORD: Edits = [
  ['proxy_http_version', 'auth_basic Family; auth_basic_user_file passwords; $&'],
];

const visitor = (address: string, options: BrowserContextOptions) =>
  newBrowser(undefined, { ...options, baseURL: new URL(address).origin });

async function signUp(page: Page) {
  await button(page, 'Create an account').click();
  await field(page, 'Alias').fill('ada');
  await field(page, 'Password').fill(TEST_PASSWORD);
  await button(page, 'Sign up').click();
}

/** The second tab can learn of the todo only through its subscription. */
async function expectTheAppToWork(address: string, options: BrowserContextOptions = {}) {
  const context = await visitor(address, options);
  const first = await openTab(context, address);
  await signUp(first);
  await sees(first, 'Nothing is due today.');
  const second = await openTab(context, address);
  await field(first, 'Add a todo').fill('Through the proxy');
  await first.keyboard.press('Enter');
  await expectTexts(second.locator('.todo .title'), ['Through the proxy']);
  await inspect(second, 'proxy');
  await context.close();
}

it.each([
  ['as the example has it', [], undefined],
  ['stripping the sub-path', STRIPPING, undefined],
  ['asking for a password', WITH_A_PASSWORD, PROXY_USER],
])('runs the web app and the playground under /todo/, with nginx %s', async (_, edits, httpCredentials) => {
  await using site = await startBehindNginx(edits);
  expect(site.output.stdout).toContain(`Web app     ${site.address}/\n`);
  await expectTheAppToWork(site.address, { httpCredentials });

  const context = await visitor(site.address, { httpCredentials });
  const page = await openTab(context, `${site.address}/`);
  await page.getByRole('link', { name: 'Explore the API' }).click();
  await page.locator('.graphiql-query-editor').getByText('SignUp').first().waitFor();
  await page
    .getByRole('button', { name: /^(Run|Execute)/ })
    .first()
    .click();
  expect(await page.getByText(/Signed in as/).textContent()).toMatch(/Signed in as \S/);
  await context.close();
});

it('runs the web app without the proxy too', async () => {
  await using site = await startBehindNginx();
  await expectTheAppToWork(site.direct);
});

it('names a proxy that asks for a password and keeps it from Strata', async () => {
  await using site = await startBehindNginx([
    ...WITH_A_PASSWORD,
    ['proxy_http_version', 'proxy_set_header Authorization ""; $&'],
  ]);
  const context = await visitor(site.address, { httpCredentials: PROXY_USER });
  context.removeAllListeners('console');
  const page = await openTab(context, site.address);
  await signUp(page);
  expect(await page.getByRole('alert').textContent()).toMatch(/A proxy .* asks for a password/);
  await inspect(page, 'proxy-refuses');
  await context.close();
});

it('counts a client by its own address, whatever X-Forwarded-For it sends', async () => {
  await using site = await startBehindNginx([], { STRATA_REQUESTS_PER_MINUTE: '1' });
  const ask = async (localAddress: string, forged: string) => {
    const options = { localAddress, agent: false, headers: { 'x-forwarded-for': forged } };
    const [reply] = (await once(request(`${site.url}?query={me{id}}`, options).end(), 'response')) as [
      IncomingMessage,
    ];
    return reply.resume().statusCode;
  };
  const statuses = [];
  // Three, as a new minute may begin between two.
  for (const last of [1, 2, 3]) statuses.push(await ask('127.0.0.2', `203.0.113.${last}`));
  expect(statuses).toContain(429);
  expect(await ask('127.0.0.3', '203.0.113.3')).toBe(200);
});

it('lets a large import through', async () => {
  await using site = await startBehindNginx();
  const ada = await site.anonymous.signUp('ada');
  expect((await ada.request('{ me { id } }', { padding: 'x'.repeat(43 * 2 ** 20) })).status).toBe(200);
});
