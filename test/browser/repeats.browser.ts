import { button, expectTexts, field, inspect, sees } from './harness.js';
import { atNoon, choose, day, doneLines, firstOfMonth, repeat } from './repeat-steps.js';
import { expectStored, titles, view } from './todo-steps.js';

const at = (date: string, occurrence = date) => ({ completed: false, due: { date }, occurrence });

it('moves all to today, and a monthly repeat keeps its day and a daily one its time', async () => {
  const { page, user } = await atNoon(
    'ada',
    [
      repeat('Mortgage', 'FREQ=MONTHLY', firstOfMonth(-1)),
      repeat('Pills', 'FREQ=DAILY', day(-2), '08:00'),
      { title: 'Dentist', due: { date: day(-1), time: '08:00' } },
    ],
    '/',
  );
  await button(page, 'Move all to today').click();
  await expectStored(user, [
    at(day(0), firstOfMonth(-1)),
    { due: { date: day(0), time: '08:00' }, occurrence: day(-2) },
    { due: { date: day(0), time: null } },
  ]);
  await expectTexts(titles(page), ['Pills', 'Mortgage', 'Dentist']);
  expect(await page.getByText('Postponed from').count()).toBe(2);
  expect(await button(page, 'Move all to today').count()).toBe(0);
  await inspect(page, 'postponed');
  for (const title of ['Mortgage', 'Pills']) await field(page, `Done: ${title}`).click();
  await expectStored(user, [
    at(firstOfMonth(1)),
    { due: { date: day(1), time: '08:00' }, occurrence: day(1) },
    {},
  ]);
});

it('asks "this time, or every time" in the menu, by keyboard and for a selection, and skips', async () => {
  const { page, user } = await atNoon('bob', [
    repeat('Bins', 'FREQ=WEEKLY', day(0)),
    repeat('Pills', 'FREQ=DAILY', day(0)),
    { title: 'Milk' },
  ]);
  await button(page, 'Change Bins').click();
  await inspect(page, 'repeat-menu');
  await button(page, 'Tomorrow').click();
  await sees(page, 'This time, or every time?');
  await inspect(page, 'repeat-question');
  await button(page, 'Every time').click();
  await expectStored(user, [at(day(1)), {}, {}]);
  await button(page, 'Undo').click();
  await expectStored(user, [at(day(0)), {}, {}]);

  await button(page, 'Bins').focus();
  await page.keyboard.press('m');
  await field(page, 'Another date').fill(day(2));
  await sees(page, 'This time, or every time?');
  await page.keyboard.press('Enter');
  await expectStored(user, [at(day(2), day(0)), {}, {}]);
  await choose(page, 'Bins', 'Skip this time');
  await expectStored(user, [at(day(7)), {}, {}]);

  // A daily repeat has no later dates that could move.
  await choose(page, 'Pills', 'Tomorrow');
  await expectStored(user, [{}, at(day(1), day(0)), {}]);

  await expectTexts(titles(page), ['Bins', 'Pills', 'Milk']);
  for (const name of ['Select', 'All', 'Change…']) await button(page, name).click();
  await field(page, 'Another date').fill(day(3));
  await button(page, 'This time').click();
  await expectStored(user, [at(day(3), day(7)), at(day(3), day(0)), { due: { date: day(3) } }]);
  await sees(page, 'Brought forward from');
});

it('asks in the editor, and leaves a postponed repeat as it is when other fields change', async () => {
  const { page, user } = await atNoon('cat', [repeat('Bins', 'FREQ=WEEKLY', day(0), '19:00')]);
  async function edit(fields: Record<string, string>) {
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await button(page, 'Bins').click();
    for (const [label, value] of Object.entries(fields)) await field(page, label).fill(value);
  }
  await edit({ Date: day(2), Time: '20:00' });
  await sees(page, 'for this time, or every time?');
  await inspect(page, 'repeat-editor');
  await button(page, 'Save').click();
  await expectStored(user, [{ due: { date: day(2), time: '20:00' }, occurrence: day(0) }]);
  await edit({ Notes: 'The green one', Time: '21:00' });
  await button(page, 'Save').click();
  await expectStored(user, [
    { notes: 'The green one', due: { date: day(2), time: '21:00' }, occurrence: day(0) },
  ]);
  await edit({ Date: day(3) });
  await button(page, 'Every time').click();
  await button(page, 'Save').click();
  await expectStored(user, [at(day(3))]);
  await edit({});
  await button(page, 'History').click();
  await sees(page, '(postponed or skipped once)');
});

it('lists in Done what still stands: no undone tick, but one whose rule has gone, and an import', async () => {
  const { page, user, ids } = await atNoon('dan', [
    repeat('Bins', 'FREQ=WEEKLY', day(0)),
    repeat('Plants', 'FREQ=WEEKLY', day(0)),
  ]);
  await field(page, 'Done: Bins').click();
  await expectStored(user, [at(day(7)), {}]);
  await button(page, 'Undo').click();
  await field(page, 'Done: Plants').click();
  await expectStored(user, [at(day(0)), at(day(7))]);
  await user.run(`mutation { updateTodo(id: "${ids[1]}", input: { recurrence: null }) { id } }`);
  const file = Buffer.from(`x ${day(-1)} ${day(-1)} Taxes\n`).toString('base64');
  await user.run(`mutation { importTodos(input: { file: "${file}", format: TODO_TXT }) { imported } }`);
  await view(page, 'Done');
  await expectTexts(page.locator('section .rows .grow'), ['Plants ', 'Taxes ']);
  await button(page, 'Reopen Plants').waitFor({ state: 'detached' });
  await button(page, 'Reopen Taxes').click();
  await expectStored(user, [{}, {}, { title: 'Taxes', completed: false }]);
  await expectTexts(doneLines(page), ['Today', 'Plants ']);
});

it('reopens the latest occurrence from Done, and then the one before it', async () => {
  const { page, user, ids } = await atNoon('eve', [repeat('Bins', 'FREQ=WEEKLY', day(-7))]);
  for (const ahead of [-7, 0])
    await user.run(
      `mutation { completeTodo(id: "${ids[0]}", completedAt: "${new Date(Date.now() + (ahead - 1) * 86_400_000).toJSON()}") { id } }`,
    );
  await expectStored(user, [at(day(7))]);
  await view(page, 'Done');
  await expectTexts(page.locator('section .rows .grow'), ['Bins ', 'Bins ']);
  expect(await button(page, 'Reopen Bins').count()).toBe(1);
  await inspect(page, 'done-repeats');
  await button(page, 'Reopen Bins').click();
  await expectStored(user, [at(day(0))]);
  await page.reload();
  await expectTexts(page.locator('section .rows .grow'), ['Bins ']);
  await button(page, 'Reopen Bins').click();
  await expectStored(user, [at(day(-7))]);
  await sees(page, 'Nothing is done yet.');
});
