import { TEST_PASSWORD } from '../../src/testing/graphql-client.js';
import {
  button,
  expectTexts,
  field,
  inspect,
  newBrowser,
  openTab,
  sees,
  server,
  signedIn,
  ZONE,
} from './harness.js';

it("signs up in the browser's zone, edits the profile and password, signs out and in again", async () => {
  const page = await openTab(await newBrowser(), '/');
  await button(page, 'Create an account').click();
  await field(page, 'Alias').fill('Ada');
  await field(page, 'Password').fill('short');
  await button(page, 'Sign up').click();
  await expectTexts(page.locator('.field:has([name=password]) .problem'), ['Must be 8 to 1,024 characters.']);
  await inspect(page, 'welcome');
  await field(page, 'Password').fill(TEST_PASSWORD);
  await page.keyboard.press('Enter');
  await sees(page, 'Nothing is due today.');

  await page.getByRole('link', { name: 'Account' }).click();
  expect(await field(page, 'Time zone').inputValue()).toBe(ZONE);
  await field(page, 'Name').fill('Ada Lovelace');
  await button(page, 'Save profile').click();
  await sees(page, 'The profile is saved.');
  await inspect(page, 'account');
  await field(page, 'Current password').fill(TEST_PASSWORD);
  await field(page, 'New password').fill('a better one');
  await button(page, 'Change password').click();
  await sees(page, 'Your password is changed');

  await button(page, 'Sign out').click();
  await button(page, 'Sign in').waitFor();
  await field(page, 'Alias').fill('ada');
  await field(page, 'Password').fill(TEST_PASSWORD);
  await button(page, 'Sign in').click();
  await sees(page, 'The alias or the password is wrong.');
  await field(page, 'Password').fill('a better one');
  await button(page, 'Sign in').click();
  expect(await field(page, 'Name').inputValue()).toBe('Ada Lovelace');
});

it('goes back to signing in when the token is revoked elsewhere', async () => {
  const { user, page } = await signedIn('bob');
  await user.run('mutation { signOut }');
  expect(await button(page, 'Sign in').textContent()).toBe('Sign in');
});

it('lets an admin create, promote, reset and delete a user', async () => {
  const page = await openTab(await newBrowser(await server.anonymous.signIn('admin')), '/#/users');
  const dialog = page.getByRole('dialog');
  const row = page.getByRole('listitem').filter({ hasText: 'pupil' });
  await field(page, 'Role of admin').selectOption('Member');
  await sees(page, 'The last admin must stay.');

  await button(page, 'New user').click();
  await field(dialog, 'Alias').fill('pupil');
  await field(dialog, 'Password').fill(TEST_PASSWORD);
  await button(dialog, 'Create user').click();
  await field(page, 'Role of pupil').selectOption('Admin');
  await button(row, 'Edit').click();
  await field(dialog, 'New password').fill('from the teacher');
  await button(dialog, 'Reset password').click();
  await sees(page, 'pupil has a new password.');
  const pupil = await server.anonymous.signIn('pupil', 'from the teacher');
  expect(await pupil.run('{ me { role } }')).toEqual({ role: 'ADMIN' });
  await inspect(page, 'users');

  await button(row, 'Delete').click();
  await button(dialog, 'Delete').click();
  await row.waitFor({ state: 'detached' });
  expect(await pupil.run('{ me { role } }')).toBeNull();
});

it('signs up in UTC where the browser knows no zone', async () => {
  const context = await newBrowser();
  await context.addInitScript(`const real = Intl.DateTimeFormat.prototype.resolvedOptions;
    Intl.DateTimeFormat.prototype.resolvedOptions = function () { return { ...real.call(this), timeZone: 'Etc/Unknown' }; };`);
  const page = await openTab(context, '/#/account');
  await button(page, 'Create an account').click();
  await field(page, 'Alias').fill('nowhere');
  await field(page, 'Password').fill(TEST_PASSWORD);
  await page.keyboard.press('Enter');
  expect(await field(page, 'Time zone').inputValue()).toBe('UTC');
});
