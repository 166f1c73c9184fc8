import {
  button,
  expectTexts,
  field,
  inspect,
  newBrowser,
  openTab,
  sees,
  signedIn,
  userInBerlin,
  ZONE,
} from './harness.js';
import { create, day, expectStored, titles, view } from './todo-steps.js';

it('shows what quick add understood, and turns a part back into text', async () => {
  const { page, user } = await signedIn('ada');
  await field(page, 'Add a todo').fill('Pay rent tomorrow 9am p1 #garden, #spring.');
  await expectTexts(page.locator('.understood .details > *'), [
    'Tomorrow 09:00',
    'Urgent',
    '#garden',
    '#spring',
  ]);
  await inspect(page, 'quick-add');
  await button(page, 'Keep p1 as text').click();
  await expectTexts(page.locator('.understood .details > *'), ['Tomorrow 09:00', '#garden', '#spring']);
  await page.keyboard.press('Enter');
  await sees(page, 'Added “Pay rent p1” to Inbox, for Tomorrow 09:00.');
  await expectStored(user, [
    {
      title: 'Pay rent p1',
      priority: 'NONE',
      tags: ['garden', 'spring'],
      due: { date: day(1), time: '09:00' },
    },
  ]);
});

it('takes a double click for one, and has undo, a trash, a history and a Done view', async () => {
  const { page, user } = await signedIn('bob', '/#/todos/inbox');
  for (const title of ['Milk', 'Tea', 'Jam']) await create(user, { title });
  await field(page, 'Done: Milk').dblclick();
  await expectStored(user, [{ completed: true }, { completed: false }, { completed: false }]);
  await button(page, 'Undo').click();
  await expectTexts(titles(page), ['Milk', 'Tea', 'Jam']);
  await button(page, 'Tea').click();
  await button(page, 'History').click();
  await sees(page, 'bob added “Tea”');
  await inspect(page, 'history');
  await page.keyboard.press('Escape');
  await button(page, 'Delete').dblclick();
  await expectStored(user, [{ title: 'Milk', completed: false }, { title: 'Jam' }]);
  await view(page, 'Trash');
  await button(page, 'Restore Tea').waitFor();
  await inspect(page, 'trash');
  await button(page, 'Restore Tea').click();
  await sees(page, 'stays here for 30 days');
  await create(user, { title: 'Pills', due: { date: day(-3) }, recurrence: { rule: 'FREQ=DAILY' } });
  await view(page, /^Today/);
  await field(page, 'Done: Pills').click();
  await expectStored(user, [{}, {}, {}, { completed: false, due: { date: day(1) } }]);
  await view(page, 'Done');
  await expectTexts(page.locator('section .rows .grow'), ['Pills ']);
  await inspect(page, 'done');
});

it('keeps overdue todos apart by their instant, moves them all, and changes several together', async () => {
  const { page, user } = await signedIn('cat');
  const at = (offset: number, timeZone: string) => {
    const [date, time] = new Date(Date.now() + offset).toLocaleString('sv', { timeZone }).split(' ');
    return { date, time: time!.slice(0, 5), timeZone };
  };
  await create(user, {
    title: 'Return the library books',
    due: { date: day(-2) },
    priority: 'HIGH',
    notes: 'Renew at https://example.org/loans, or <b>go</b>.',
  });
  await create(user, { title: 'Ring the dentist', due: at(-120_000, ZONE) });
  await create(user, { title: 'Call Honolulu', due: at(3_600_000, 'Pacific/Honolulu') });
  await create(user, { title: 'Book the MOT', due: { date: day(3) }, tags: ['car'] });
  await expectTexts(page.locator('div:has(> .group .problem) .title'), [
    'Return the library books',
    'Ring the dentist',
  ]);
  expect(await page.locator('.notes a').getAttribute('href')).toBe('https://example.org/loans');
  await inspect(page, 'today');
  await button(page, 'Move all to today').click();
  await expectStored(user, [{ due: { date: day(0) } }, { due: { date: day(0), time: null } }, {}, {}]);
  await button(page, 'Change Ring the dentist').click();
  await inspect(page, 'menu');
  await button(page, 'Tomorrow').click();
  await view(page, 'Upcoming');
  await sees(page.locator('.group'), 'Tomorrow');
  await inspect(page, 'upcoming');
  await view(page, 'All todos');
  await button(page, 'Select').click();
  for (const title of ['Ring the dentist', 'Book the MOT']) await field(page, `Select ${title}`).click();
  await inspect(page, 'select');
  await button(page, 'Change…').click();
  await button(page, 'Urgent').click();
  await expectStored(user, [
    {},
    { priority: 'URGENT', due: { date: day(1) } },
    { priority: 'NONE' },
    { priority: 'URGENT' },
  ]);
  await page.keyboard.press('Control+z');
  await expectStored(user, [{}, { priority: 'NONE' }, {}, { priority: 'NONE' }]);
});

it('shows every subtask that it counts, and works by keyboard and from the drawer', async () => {
  const { page, user } = await signedIn('dan', '/#/todos/inbox');
  await user.run('mutation { createTodoList(name: "Home") { id } }');
  const parent = await create(user, { title: 'Trip' });
  await create(user, { title: 'Pack', parentId: parent.id });
  await button(page, '0/1 subtasks of Trip').waitFor();
  for (const key of 'jm') await page.keyboard.press(key);
  await button(page, 'Home').click();
  await expectStored(user, [{ list: { name: 'Home' } }, { list: { name: 'Home' } }]);
  await page.keyboard.press('?');
  await sees(page, 'Keyboard shortcuts');
  await inspect(page, 'shortcuts');
  await page.keyboard.press('Escape');
  await page.setViewportSize({ width: 360, height: 740 });
  await page.getByRole('button', { name: 'Lists' }).click();
  await inspect(page, 'drawer');
  await view(page, /^Home/);
  await button(page, 'Trip').waitFor();
  await page.keyboard.type('aOil\n');
  await page.keyboard.press('Escape');
  await page.keyboard.type('jc');
  await expectStored(user, [{ completed: true }, { completed: true }, { title: 'Oil', completed: false }]);
  await create(user, { title: 'Unpack', parentId: parent.id });
  await page.goto('/#/todos/all');
  await expectTexts(titles(page), ['Oil', 'Unpack']);
});

it('keeps a draft, merges changes to other fields, and asks when both changed the notes', async () => {
  const { page, user } = await signedIn('eve', '/#/todos/all');
  const { id } = await create(user, { title: 'Plan' });
  const elsewhere = (input: object) =>
    user.run('mutation ($id: ID!, $input: UpdateTodoInput!) { updateTodo(id: $id, input: $input) { id } }', {
      id,
      input,
    });
  await button(page, 'Plan').click();
  await field(page, 'Notes').fill('Mine');
  await page.keyboard.press('Escape');
  await sees(page, 'Unsaved draft');
  await elsewhere({ priority: 'HIGH' });
  await page.reload();
  await button(page, 'Plan').click();
  await button(page, 'Save').click();
  await expectStored(user, [{ notes: 'Mine', priority: 'HIGH' }]);
  for (const [choice, notes] of [
    ['Keep mine', 'Keep mine, says Eve'],
    ['Keep theirs', 'Keep theirs, says Bo'],
  ] as const) {
    await button(page, 'Plan').click();
    await field(page, 'Notes').fill(`${choice}, says Eve`);
    await field(page, 'Tags').fill(choice);
    await elsewhere({ notes: `${choice}, says Bo` });
    await button(page, 'Save').click();
    await sees(page.getByRole('alert'), 'says Bo');
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await inspect(page, 'conflict');
    await button(page, choice).click();
    await expectStored(user, [{ notes, tags: [choice] }]);
  }
});

it('loads under 160 KB of scripts for its first screen', async () => {
  const page = await openTab(await newBrowser(await userInBerlin('fay'), { serviceWorkers: 'block' }), '/');
  await sees(page, 'Nothing is due today.');
  const sizes = await page.evaluate<number[]>(
    `performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('.js')).map((entry) => entry.encodedBodySize)`,
  );
  const total = sizes.reduce((sum, size) => sum + size, 0);
  expect([total > 50_000, total < 160_000]).toEqual([true, true]);
});
