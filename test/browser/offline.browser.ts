import type { Page } from 'playwright-core';
import { TEST_PASSWORD } from '../../src/testing/graphql-client.js';
import { button, expectTexts, field, inspect, openTab, sees, server, signedIn } from './harness.js';
import { installed, onALine } from './line.js';
import { add, create, day, expectStored, titles } from './todo-steps.js';

const kept = (page: Page) =>
  page.evaluate<string[]>(`new Promise((resolve) => { indexedDB.open('strata').onsuccess = ({ target }) => {
  target.result.transaction('kept').objectStore('kept').getAllKeys().onsuccess = (event) => resolve([...event.target.result, ...Object.keys(localStorage)]); }; })`);

it('opens offline, keeps changes through a reload, and sends each once from two tabs', async () => {
  const { user, context, cut } = await onALine('ada');
  for (const title of ['Milk', 'Tea', 'Jam']) await create(user, { title });
  const [page, other] = [await openTab(context, '/#/todos/all'), await openTab(context, '/#/todos/all')];
  await installed(page);
  await expectTexts(titles(page), ['Milk', 'Tea', 'Jam']);
  await cut(true);
  await add(page, 'Rent tomorrow');
  await field(other, 'Done: Milk').click();
  await button(page, 'Change Tea').click();
  await button(page, 'Delete').click();
  await button(other, 'Rent tomorrow').click();
  await field(other, 'Notes').fill('By transfer');
  await button(other, 'Save').click();
  await sees(page, '4 changes will be sent later.');
  await page.reload();
  await expectTexts(titles(page), ['Jam', 'Rent tomorrow']);
  await inspect(page, 'offline');
  await create(user, { title: 'Meanwhile' });
  const sent: string[] = [];
  context.on(
    'request',
    (request) => request.postData()?.includes('mutation') && sent.push(request.postDataJSON().operationName),
  );
  await cut(false);
  await expectStored(user, [
    { title: 'Milk', completed: true },
    { title: 'Jam' },
    { title: 'Meanwhile' },
    { title: 'Rent', notes: 'By transfer', due: { date: day(1) } },
  ]);
  for (const tab of [page, other]) await expectTexts(titles(tab), ['Jam', 'Meanwhile', 'Rent']);
  expect(sent).toEqual(['QuickAdd', 'CompleteTodo', 'DeleteTodo', 'UpdateTodo']);
});

it('shows a refused change with its text, and warns before signing out clears the device', async () => {
  const { user, context, cut } = await onALine('bob');
  const { id } = await create(user, { title: 'Essay' });
  const page = await openTab(context, '/#/todos/all');
  await installed(page);
  await expectTexts(titles(page), ['Essay']);
  await cut(true);
  await button(page, 'Essay').click();
  await field(page, 'Notes').fill('An hour of writing');
  await button(page, 'Save').click();
  await user.run(`mutation { deleteTodo(id: "${id}") }`);
  await cut(false);
  await sees(page.getByRole('alert'), 'An hour of writing');
  await page.reload();
  await sees(page.getByRole('alert'), 'An hour of writing');
  await page.getByRole('link', { name: 'Account' }).click();
  await button(page, 'Sign out').click();
  await sees(page, 'This device has 1 change');
  expect((await kept(page)).join()).toMatch(/outbox.*todos/);
  await button(page.getByRole('dialog'), 'Sign out').click();
  await button(page, 'Sign in').waitFor();
  expect(await kept(page)).toEqual([]);
});

it('leaves no draft of an edit that was saved just before a reload', async () => {
  const { user, context } = await onALine('eve', { serviceWorkers: 'block' });
  await create(user, { title: 'Essay' });
  const page = await openTab(context, '/#/todos/all');
  await button(page, 'Essay').click();
  await field(page, 'Title').fill('Long essay');
  // The first attempt to send it is never answered.
  await page.route('**/graphql', () => undefined, { times: 1 });
  await Promise.all([page.waitForRequest('**/graphql'), button(page, 'Save').click()]);
  await page.reload();
  await expectStored(user, [{ title: 'Long essay' }]);
  await expectTexts(titles(page), ['Long essay']);
  expect(await page.getByText('Unsaved draft').count()).toBe(0);
});

it('keeps unsent changes and drafts through an expired session, without a service worker', async () => {
  const { user, context, cut } = await onALine('cat', { serviceWorkers: 'block' });
  const page = await openTab(context, '/#/todos/all');
  await sees(page, 'You have no open todos.');
  await button(page, 'New list').waitFor();
  await add(page, 'Letter');
  await button(page, 'Letter').click();
  await field(page, 'Notes').fill('Dear');
  await page.keyboard.press('Escape');
  await cut(true);
  await add(page, 'Stamps');
  await user.run('mutation { signOut }');
  await cut(false);
  await field(page, 'Alias').fill('cat');
  await field(page, 'Password').fill(TEST_PASSWORD);
  await button(page, 'Sign in').click();
  await expectStored(await server.anonymous.signIn('cat'), [{ title: 'Letter' }, { title: 'Stamps' }]);
  await button(page, 'Letter').click();
  expect(await field(page, 'Notes').inputValue()).toBe('Dear');
});

it('can be installed, and offers a new release', async () => {
  const { page, context } = await signedIn('dan');
  await installed(page);
  const session = await context.newCDPSession(page);
  const { installabilityErrors } = await session.send('Page.getInstallabilityErrors');
  expect(installabilityErrors.filter(({ errorId }) => errorId !== 'in-incognito')).toEqual([]);
  // Under another address, the same worker is a new one.
  await page.evaluate(
    `navigator.serviceWorker.register('/app/worker.js?next', { scope: '/' }).then(() => 0)`,
  );
  await sees(page, 'A new version of Strata is ready.');
  expect((await context.request.get('/app/worker.js')).headers()['cache-control']).toBe('no-cache');
});
