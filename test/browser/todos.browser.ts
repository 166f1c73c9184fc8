import { readFileSync } from 'node:fs';
import type { WebSocketRoute } from 'playwright-core';
import { button, expectTexts, field, inspect, openTab, sees, signedIn } from './harness.js';
import { add, day, expectStored, titles, view } from './todo-steps.js';

it('adds, edits every field, repeats, and finds todos by view, list, tag and search', async () => {
  const { page, user } = await signedIn('ada');
  const dialog = page.getByRole('dialog');
  await inspect(page, 'empty');
  await button(page, 'New list').click();
  await field(dialog, 'Name').fill('Home');
  await button(dialog, 'Create list').click();
  await sees(page, 'This list is empty.');
  await view(page, 'Today');
  for (const line of ['Buy crème fraîche #errands', 'Plan the trip', 'Water']) await add(page, line);

  await sees(page, '#errands');
  await button(page, 'Water').click();
  await field(dialog, 'Title').fill('');
  await button(dialog, 'Save').click();
  await expectTexts(dialog.locator('.field:has([name=title]) .problem'), ['A todo needs a title.']);
  await sees(page, 'Unsaved draft');
  await field(dialog, 'Title').fill('Water the plants');
  await field(dialog, 'Notes').fill('The fern first.');
  await field(dialog, 'Time').fill('23:59');
  await field(dialog, 'Repeat').selectOption('Every 2 weeks');
  await field(dialog, 'Priority').selectOption('High');
  await field(dialog, 'List').selectOption('Home');
  await field(dialog, 'Tags').fill('garden');
  await inspect(page, 'editor');
  await button(dialog, 'Save').click();
  await expectTexts(page.locator('.todo .details').first().locator('> *'), [
    'Today 23:59',
    '↻ Every 2 weeks',
    'High',
    'Home',
    '#garden',
  ]);

  await button(page, '+ subtasks of Plan the trip').click();
  for (const line of ['Book the train', 'Find a room']) await add(page, line, 'Add a subtask');
  await field(page, 'Done: Book the train').click();
  await button(page, '1/2 subtasks of Plan the trip').waitFor();
  await view(page, '#garden');
  await expectTexts(titles(page), ['Water the plants']);
  await view(page, 'Today');
  await button(page, '1/2 subtasks of Plan the trip').click();
  await sees(page, 'Find a room');
  await inspect(page, 'todos');

  await field(page, 'Done: Water the plants').click();
  await view(page, 'Upcoming');
  await expectTexts(titles(page), ['Water the plants']);
  await expectStored(user, [{}, {}, { due: { date: day(14) } }, {}, {}]);
  await field(page, 'Search').pressSequentially('CREME');
  await expectTexts(titles(page), ['Buy crème fraîche']);
  await view(page, /^Home/);
  await button(page, 'Water the plants').click();
  await field(dialog, 'Repeat').selectOption('Custom…');
  await button(dialog, 'Fri').click();
  await button(dialog, 'Mon').click();
  await field(dialog, 'Or this many times').fill('3');
  await sees(dialog, 'Every 2 weeks on Monday and Friday, 3 times');
  await inspect(page, 'repeat');
  await field(dialog, 'Rule').fill('FREQ=HOURLY');
  await button(dialog, 'Save').click();
  await dialog.locator('.field:has([name="recurrence.rule"]) .problem').waitFor();
  await button(dialog, 'Delete').click();
  await sees(page, 'This list is empty.');
});

it('reorders by keyboard and mouse, shows markup as text, and keeps a second tab in step', async () => {
  const { page, context } = await signedIn('bob', '/#/todos/all');
  const other = await openTab(context, '/#/todos/all');
  const markup = '<img src=x onerror=alert(1)>';
  for (const line of ['a', 'b', markup]) await add(page, line);
  await expectTexts(titles(other), ['a', 'b', markup]);

  await button(page, 'Move a').focus();
  await page.keyboard.press('ArrowDown');
  await expectTexts(titles(other), ['b', 'a', markup]);
  await page.keyboard.press('ArrowDown');
  await expectTexts(titles(other), ['b', markup, 'a']);
  await button(page, 'Move a').dragTo(button(page, 'Move b'));
  await expectTexts(titles(other), ['a', 'b', markup]);
  await field(other, 'Done: b').click();
  await expectTexts(titles(page), ['a', markup]);
  await button(page, 'New list').click();
  await field(page, 'Name').fill('Work');
  await page.keyboard.press('Enter');
  await view(other, 'Work');
});

it('refetches what it missed while its socket was down', async () => {
  const { page, user } = await signedIn('dan', '/#/todos/all');
  const sockets: WebSocketRoute[] = [];
  let isDown = false;
  await page.routeWebSocket(/graphql/, (socket) =>
    isDown ? socket.close({ code: 4000 }) : void (sockets.push(socket), socket.connectToServer()),
  );
  await page.reload({ waitUntil: 'networkidle' });
  isDown = true;
  await sockets[0]!.close({ code: 4000 });
  await sees(page, 'Reconnecting…');
  await user.run('mutation { createTodo(input: { title: "Missed" }) { id } }');
  isDown = false;
  await expectTexts(titles(page), ['Missed']);
});

it('previews an import with its warnings, pages as it scrolls, and exports', async () => {
  const { page } = await signedIn('eve', '/#/todos/all');
  const dialog = page.getByRole('dialog');
  const all = Array.from({ length: 120 }, (_, index) => `Todo ${index + 1}`);
  await button(page, 'Import').click();
  await button(dialog, 'Preview').click();
  await sees(dialog, 'Choose a file first.');
  await field(dialog, 'File').setInputFiles({
    name: 'todos.csv',
    mimeType: 'text/csv',
    buffer: Buffer.from(`title,due\n${all.join(',\n')},someday\n`),
  });
  await button(dialog, 'Preview').click();
  await sees(dialog, /Line 121: .*someday/);
  await inspect(page, 'import');
  expect(await titles(page).count()).toBe(0);
  await button(dialog, 'Import 120 todos').click();

  await button(page, 'Todo 50').waitFor();
  while ((await titles(page).count()) < 120) {
    await page.mouse.wheel(0, 5000);
    await page.waitForTimeout(100);
  }
  await field(page, 'Done: Todo 119').click();
  await page.waitForLoadState('networkidle');
  await expectTexts(titles(page), all.toSpliced(118, 1));

  await button(page, 'Export').click();
  await field(dialog, 'Format').selectOption('todo.txt');
  const [download] = await Promise.all([page.waitForEvent('download'), button(dialog, 'Download').click()]);
  expect([
    download.suggestedFilename(),
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\n').length,
  ]).toEqual(['todos.txt', 120]);
  await page.keyboard.press('Control+z');
  await expectTexts(titles(page), all);
});
