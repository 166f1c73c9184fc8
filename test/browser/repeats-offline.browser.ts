import { v7 } from 'uuid';
import { button, expectTexts, field, sees } from './harness.js';
import { atNoon, choose, day, DAY_MS, doneLines, postponeElsewhere, repeat } from './repeat-steps.js';
import { expectStored, titles, view } from './todo-steps.js';

it('counts an offline tick once, though another device postponed the repeat meanwhile', async () => {
  const { page, user, cut, ids } = await atNoon('ada', [repeat('Bins', 'FREQ=WEEKLY', day(0))]);
  await expectTexts(titles(page), ['Bins']);
  await cut(true);
  await field(page, 'Done: Bins').click();
  await sees(page, '1 change will be sent later.');
  await postponeElsewhere(user, ids[0]!, day(2));
  await cut(false);
  await expectStored(user, [{ due: { date: day(7) }, occurrence: day(7) }]);
  await view(page, 'Done');
  await expectTexts(doneLines(page), ['Today', 'Bins ']);
});

it("leaves today's occurrence open when yesterday's tick is synced, and has it in Done for yesterday", async () => {
  const { page, user, context, cut } = await atNoon('bob', [repeat('Pills', 'FREQ=DAILY', day(-1))]);
  await expectTexts(titles(page), ['Pills']);
  await cut(true);
  await context.clock.setFixedTime(Date.now() - DAY_MS);
  await field(page, 'Done: Pills').click();
  await sees(page, '1 change will be sent later.');
  await context.clock.setFixedTime(Date.now());
  await cut(false);
  await expectStored(user, [{ completed: false, due: { date: day(0) } }]);
  await view(page, 'Done');
  await expectTexts(doneLines(page), ['Yesterday', 'Pills ']);
});

it('postpones, skips and reopens offline, and leaves alone an occurrence that it did not mean', async () => {
  const names = ['Bins', 'Plants', 'Sheets', 'Floors'];
  const { page, user, cut, ids } = await atNoon(
    'cat',
    names.map((title) => repeat(title, 'FREQ=WEEKLY', day(0))),
  );
  await field(page, 'Done: Sheets').click();
  await expectStored(user, [{}, {}, { due: { date: day(7) } }, {}]);
  await expectTexts(titles(page), names);
  await view(page, 'Done');
  await button(page, 'Reopen Sheets').waitFor();
  await cut(true);
  await button(page, 'Reopen Sheets').click();
  await sees(page, 'Nothing is done yet.');
  await view(page, 'All todos');
  for (const title of ['Bins', 'Floors']) await choose(page, title, 'Tomorrow', 'This time');
  await choose(page, 'Plants', 'Skip this time');
  await sees(page, '4 changes will be sent later.');
  await sees(page, 'Skipped “Plants” this time.');
  await page.reload();
  await expectTexts(titles(page), ['Bins', 'Sheets', 'Floors']);
  await expectTexts(page.getByText('Postponed from'), ['Postponed from Today', 'Postponed from Today']);
  await user.run(`mutation { completeTodo(id: "${ids[3]}") { id } }`);
  await cut(false);
  await expectStored(user, [
    { due: { date: day(1) }, occurrence: day(0) },
    { due: { date: day(7) } },
    { due: { date: day(0) } },
    { due: { date: day(7) }, occurrence: day(7) },
  ]);
  await expectTexts(titles(page), names);
});

it('opens the replica that 0.2.0 left on a device, and sends its outbox', async () => {
  const { page, user, cut, ids } = await atNoon(
    'dan',
    ['Bins', 'Plants', 'Sheets', 'Floors'].map((title) => repeat(title, 'FREQ=WEEKLY', day(0))),
  );
  const [bins, plants, sheets] = ids as [string, string, string];
  await postponeElsewhere(user, sheets, day(1));
  await sees(page, 'Postponed from');
  const due = { __typename: 'Due', date: day(2), time: null, timeZone: null, at: null };
  const outbox = [
    {
      id: v7(),
      kind: 'complete',
      variables: { id: bins, occurrence: day(0) },
      words: 'Complete “Bins”',
      effects: { [bins]: { completed: true } },
    },
    {
      id: v7(),
      kind: 'updateAll',
      variables: { ids: [plants], input: { due: { date: day(2), time: null, timeZone: null } } },
      words: 'Change “Plants”',
      effects: { [plants]: { due } },
    },
  ];
  // Opened offline, the app writes nothing while its store is put into the old form, which lacks only `occurrence`.
  await cut(true);
  await page.reload();
  await sees(page, 'Postponed from');
  await page.evaluate(`new Promise((resolve) => { indexedDB.open('strata').onsuccess = ({ target }) => {
    const transaction = target.result.transaction('kept', 'readwrite');
    const kept = transaction.objectStore('kept');
    kept.put(${JSON.stringify(outbox)}, '${user.user.id} outbox');
    kept.get('${user.user.id} todos').onsuccess = ({ target: { result } }) => {
      for (const todo of result.todos.values()) delete todo.occurrence;
      kept.put(result, '${user.user.id} todos');
    };
    transaction.oncomplete = () => resolve();
  }; })`);
  await page.reload();
  await expectTexts(titles(page), ['Plants', 'Sheets', 'Floors']);
  expect(await page.getByText('Postponed from').count()).toBe(0);
  await field(page, 'Done: Floors').click();
  await sees(page, '3 changes will be sent later.');
  await user.run(`mutation { completeTodo(id: "${ids[3]}") { id } }`);
  await cut(false);
  await expectTexts(titles(page), ['Bins', 'Plants', 'Sheets', 'Floors']);
  await expectStored(
    user,
    [day(7), day(2), day(0), day(7)].map((occurrence) => ({ occurrence })),
  );
  await sees(page, 'Postponed from Today');
});
