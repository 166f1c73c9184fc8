import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import axe from 'axe-core';
import {
  chromium,
  type Browser,
  type BrowserContext,
  type BrowserContextOptions,
  type Locator,
  type Page,
} from 'playwright-core';
import { TEST_PASSWORD, type SignedInClient } from '../../src/testing/graphql-client.js';
import { startServer } from '../support/processes.js';

export const ZONE = 'Europe/Berlin';
const DESKTOP = { width: 1200, height: 760 };
const PHONE = { width: 360, height: 740 };

const SMALL_TARGETS = `[...document.querySelectorAll('button, input, select, nav a')]
  .filter((each) => each.offsetWidth > 0 && Math.min(each.offsetWidth, each.offsetHeight) < 44).map((each) => each.outerHTML.slice(0, 100))`;

function findBrowser() {
  const names = ['chromium', 'chromium-browser', 'google-chrome'];
  const onPath = process.env
    .PATH!.split(delimiter)
    .flatMap((folder) => names.map((name) => join(folder, name)));
  const path = process.env.STRATA_TEST_BROWSER ?? onPath.find((candidate) => existsSync(candidate));
  if (!path) throw new Error('Install Chromium, or set STRATA_TEST_BROWSER to its path.');
  return path;
}

const folder = mkdtempSync(join(tmpdir(), 'strata-browser-'));
const contexts: BrowserContext[] = [];
let problems: string[] = [];
let browser: Browser;
/** Browsers whose network a test cuts. Chromium itself logs each connection that then fails. */
export const mayBeCut = new WeakSet<BrowserContext>();
export let server: Awaited<ReturnType<typeof startServer>>;

beforeAll(async () => {
  const flags = ['--disable-background-networking', '--disable-component-update', '--disable-quic'];
  browser = await chromium.launch({ executablePath: findBrowser(), args: flags });
  server = await startServer({ STRATA_ADMIN_PASSWORD: TEST_PASSWORD }, folder);
});

afterEach(async () => {
  const seen = problems;
  await Promise.all(contexts.splice(0).map((context) => context.close()));
  problems = [];
  expect(seen).toEqual([]);
});

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true, force: true });
});

/** A browser of its own. An error in its console, an alert, or a request to another host fails the test. */
export async function newBrowser(user?: SignedInClient, options: BrowserContextOptions = {}) {
  const baseURL = options.baseURL ?? new URL(server.url).origin;
  const localStorage = user ? [{ name: 'strata.token', value: user.token }] : [];
  const storageState = { cookies: [], origins: [{ origin: baseURL, localStorage }] };
  const context = await browser.newContext({
    baseURL,
    storageState,
    viewport: DESKTOP,
    timezoneId: ZONE,
    locale: 'en-GB',
    hasTouch: true,
    ...options,
  });
  context.setDefaultTimeout(10_000);
  context.on(
    'console',
    (message) =>
      message.type() === 'error' &&
      !(mayBeCut.has(context) && /net::ERR_|WebSocket connection/.test(message.text())) &&
      problems.push(message.text()),
  );
  context.on('weberror', (error) => problems.push(error.error().message));
  context.on('dialog', (dialog) => problems.push(`A dialog said: ${dialog.message()}`));
  context.on(
    'request',
    (request) =>
      /^http/.test(request.url()) && !request.url().startsWith(baseURL) && problems.push(request.url()),
  );
  contexts.push(context);
  return context;
}

/** Opens a tab, and waits until it has what it fetches and its subscription is running. */
export async function openTab(context: BrowserContext, path: string) {
  const page = await context.newPage();
  await page.goto(path, { waitUntil: 'networkidle' });
  return page;
}

export async function userInBerlin(alias: string) {
  const user = await server.anonymous.signUp(alias);
  await user.run(
    `mutation ($id: ID!) { updateUser(id: $id, input: { timeZone: "${ZONE}" }) { id } }`,
    user.user,
  );
  return user;
}

export async function signedIn(alias: string, path = '/') {
  const user = await userInBerlin(alias);
  const context = await newBrowser(user);
  return { user, context, page: await openTab(context, path) };
}

export const button = (within: Page | Locator, name: string) =>
  within.getByRole('button', { name, exact: true });
export const field = (within: Page | Locator, label: string) => within.getByLabel(label, { exact: true });
export const sees = (within: Page | Locator, text: string | RegExp) =>
  within.getByText(text).first().waitFor();

/** Waits for the texts to be these, and shows the difference if they never are. */
export async function expectTexts(locator: Locator, expected: string[]) {
  for (
    let tries = 0;
    tries < 200 && (await locator.allTextContents()).join() !== expected.join();
    tries += 1
  ) {
    await locator.page().waitForTimeout(50);
  }
  expect(await locator.allTextContents()).toEqual(expected);
}

/**
 * Checks a screen on a desktop in light and on a phone in dark: for axe's serious violations, small targets and
 * sideways scrolling. With STRATA_SCREENSHOTS set to a folder, it saves both there, in both schemes.
 */
export async function inspect(page: Page, name: string) {
  await page.evaluate(axe.source);
  const shots = process.env.STRATA_SCREENSHOTS;
  const others = shots
    ? ([
        ['phone', PHONE, 'light'],
        ['desktop', DESKTOP, 'dark'],
      ] as const)
    : [];
  for (const [size, viewport, colorScheme] of [
    ...others,
    ['phone', PHONE, 'dark'],
    ['desktop', DESKTOP, 'light'],
  ] as const) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    const { violations } = await page.evaluate<axe.AxeResults>('axe.run({ resultTypes: ["violations"] })');
    const serious = violations.filter(({ impact }) => impact === 'serious' || impact === 'critical');
    problems.push(...serious.map(({ id, nodes }) => `${name} on a ${size}: ${id} at ${nodes[0]!.html}`));
    if (await page.evaluate('document.documentElement.scrollWidth > innerWidth'))
      problems.push(`${name} is wider than a ${size}`);
    if (size === 'phone')
      problems.push(
        ...(await page.evaluate<string[]>(SMALL_TARGETS)).map(
          (target) => `${name} has a small target: ${target}`,
        ),
      );
    if (!shots) continue;
    mkdirSync(shots, { recursive: true });
    await page.screenshot({
      path: join(shots, `${name}-${size}-${colorScheme}.png`),
      fullPage: (await page.getByRole('dialog').count()) === 0,
    });
  }
}
