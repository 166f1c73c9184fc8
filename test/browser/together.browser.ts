import { TodosModule } from '../../src/features/todos/todos.module.js';
import { TestApp } from '../../src/testing/test-app.js';
import { createTestingModule } from '../../src/testing/testing-module.js';
import { button, expectTexts, field, inspect, newBrowser, openTab, sees, signedIn } from './harness.js';
import { add, create, day, expectStored, titles, view } from './todo-steps.js';

it('shares a list, takes turns at a chore, and tells who did what', async () => {
  const [ada, bob] = [await signedIn('ada'), await signedIn('bob', '/#/practice')];
  const { id } = await ada.user.run('mutation { createTodoList(name: "Home") { id } }');
  await create(ada.user, {
    title: 'Take the bins out',
    listId: id,
    due: { date: day(1) },
    recurrence: { rule: 'FREQ=WEEKLY' },
  });
  await view(ada.page, /^Home/);
  await button(ada.page, 'Share').click();
  await field(ada.page, 'Their alias').fill('bob');
  await button(ada.page, 'Invite').click();
  await sees(ada.page, 'invited');
  await inspect(ada.page, 'share');
  await ada.page.keyboard.press('Escape');
  await sees(bob.page, 'ada invites you to share “Home”.');
  await inspect(bob.page, 'invitation');
  await button(bob.page, 'Accept').click();
  await expectTexts(titles(bob.page), ['Take the bins out']);

  await button(ada.page, 'Take the bins out').click();
  for (const name of ['bob', 'ada', '1 hour before']) await button(ada.page, name).click();
  await inspect(ada.page, 'assign');
  await button(ada.page, 'Save').click();
  await expectStored(bob.user, [{ assignee: { alias: 'bob' }, reminders: [60] }]);
  await view(bob.page, /^Assigned to me/);
  await field(bob.page, 'Done: Take the bins out').click();
  await sees(ada.page, '@ada, in turn');
  await inspect(ada.page, 'shared-list');
  await button(ada.page, 'Activity').click();
  await sees(ada.page, 'bob completed “Take the bins out”');
  await ada.page.keyboard.press('Escape');

  await bob.page.getByRole('link', { name: /^Alerts/ }).click();
  await button(bob.page, 'Send a test').click();
  await expectTexts(bob.page.locator('.count'), ['3']);
  await inspect(bob.page, 'alerts');
  await button(bob.page, 'Mark all as read').click();
  await expectTexts(bob.page.locator('.count'), []);

  await bob.page.goto(`/#/todos/list/${id}`);
  await button(ada.page, 'Shared · 2').click();
  await field(ada.page, 'Role of bob').selectOption('Can view');
  await field(bob.page, 'Add a todo').waitFor({ state: 'detached' });
  await button(ada.page, 'Remove bob').click();
  await expectTexts(titles(bob.page), []);
});

it('makes a token that a task app can sign in with, and revokes it', async () => {
  const { page } = await signedIn('cat', '/#/account');
  await field(page, 'What it is for').fill('My phone');
  await button(page, 'Make a token').click();
  await sees(page, 'User name');
  const [address, ...credentials] = await page.locator('.credentials dd').allTextContents();
  const status = async () =>
    (
      await fetch(address!, {
        method: 'PROPFIND',
        headers: { depth: '0', authorization: `Basic ${btoa(credentials.join(':'))}` },
      })
    ).status;
  expect(await status()).toBe(207);
  await inspect(page, 'devices');
  await button(page, 'Revoke').click();
  await button(page.getByRole('dialog'), 'Revoke').click();
  await button(page, 'Revoke').first().waitFor({ state: 'detached' });
  expect(await status()).toBe(401);
});

it('hides what the server does not offer', async () => {
  await using app = await TestApp.start(createTestingModule({ features: [TodosModule] }));
  const page = await openTab(await newBrowser(await app.signUp(), { baseURL: new URL(app.url).origin }), '/');
  await add(page, 'Milk p1');
  await expectTexts(titles(page), ['Milk']);
  await expectTexts(page.locator('.top nav a'), ['Todos', 'Account']);
  await expectTexts(page.locator('.views .buttons button'), ['New list']);
  await page.context().close();
});
