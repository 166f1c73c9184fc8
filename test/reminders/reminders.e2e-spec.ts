import { ReminderSender } from '../../src/features/reminders/timetable/reminder-sender.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { SqlStore } from '../../src/platform/database/sql/sql-store.js';
import { STORE } from '../../src/platform/database/store.js';
import type { TestApp } from '../../src/testing/test-app.js';
import { TestClock } from '../../src/testing/test-clock.js';
import { file } from '../history/desk.js';
import { Person } from '../sharing/person.js';
import { badFields, startApp } from '../support/app.js';
import { eventually } from '../support/processes.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';

const at = (date: string, time?: string, timeZone?: string) => ({ due: { date, time, timeZone } });

describe.each(STORES)('reminders on %s', (kind) => {
  const clock = new TestClock();
  let app: TestApp;
  let ada: Person;
  let bob: Person;

  beforeAll(async () => (app = await startApp(kind, { clock })));
  afterAll(() => app.close());
  beforeEach(async () => {
    clock.set('2027-03-26T00:00:00Z');
    [ada, bob] = [await Person.on(app), await Person.on(app)];
  });

  async function passTo(time: string) {
    clock.set(time);
    while (((await app.get(ReminderSender).sendDue())._unsafeUnwrap() ?? Infinity) <= clock.now());
  }

  async function remind(person: Person, title: string, input: Record<string, unknown>, minutesBefore = [0]) {
    const todoId = await person.add(title, input);
    await person.run('setReminders', { todoId, minutesBefore });
    return todoId;
  }

  async function told(person: Person, wanted = 'REMINDER'): Promise<string[]> {
    const { nodes } = await person.run('notifications');
    return nodes
      .filter((node: any) => node.kind === wanted)
      .map(({ text }: any) => text)
      .reverse();
  }

  /** The person has one more reminder at that time, and not a millisecond sooner. */
  async function expectAt(time: string, person: Person) {
    const before = (await told(person)).length;
    await passTo(new Date(Date.parse(time) - 1).toISOString());
    expect(await told(person)).toHaveLength(before);
    await passTo(time);
    expect(await told(person)).toHaveLength(before + 1);
  }

  const moveTo = (person: Person, timeZone: string) =>
    person.run('updateUser', { id: person.id, input: { timeZone } });

  async function sharedList() {
    const listId = await ada.addList('Home');
    await ada.share(listId, bob);
    return listId;
  }

  it('follow a repeat across daylight saving', async () => {
    await moveTo(ada, 'Europe/Berlin');
    const id = await remind(
      ada,
      'Pills',
      { ...at('2027-03-27', '08:00'), recurrence: { rule: 'FREQ=DAILY' } },
      [30],
    );
    await expectAt('2027-03-27T06:30:00Z', ada);
    await ada.run('completeTodo', { id });
    await expectAt('2027-03-28T05:30:00Z', ada);
    expect(await told(ada)).toEqual(['Pills (due 2027-03-27 at 08:00)', 'Pills (due 2027-03-28 at 08:00)']);
  });

  it("count an all-day todo from 09:00 in the recipient's zone, wherever they have moved", async () => {
    await remind(ada, 'Rent', at('2027-03-28'), [0, 1440]);
    await moveTo(ada, 'Asia/Tokyo');
    await expectAt('2027-03-27T00:00:00Z', ada);
    await moveTo(ada, 'America/New_York');
    await expectAt('2027-03-28T13:00:00Z', ada);
  });

  it('follow the due date, and rest while there is none', async () => {
    const id = await remind(ada, 'Call', at('2027-03-26', '10:00'));
    expect((await ada.run('updateTodo', { id, input: { due: null } })).reminders).toEqual([]);
    await passTo('2027-03-26T11:00:00Z');
    expect((await ada.run('updateTodo', { id, input: at('2027-03-26', '12:00') })).reminders).toEqual([0]);
    await expectAt('2027-03-26T12:00:00Z', ada);
    expect(await told(ada)).toHaveLength(1);
  });

  it('go to the assignee alone, and pass on with the turn', async () => {
    await moveTo(bob, 'Europe/Helsinki');
    const id = await remind(ada, 'Bins', {
      listId: await sharedList(),
      ...at('2027-03-27'),
      recurrence: { rule: 'FREQ=DAILY' },
    });
    await ada.run('assignTodo', { id, userIds: [ada.id] });
    await ada.run('assignTodo', { id, userIds: [bob.id, ada.id] });
    await expectAt('2027-03-27T07:00:00Z', bob);
    await bob.run('completeTodo', { id });
    await expectAt('2027-03-28T09:00:00Z', ada);
    expect([await told(ada), await told(bob)]).toEqual([
      ['Bins (due 2027-03-28)'],
      ['Bins (due 2027-03-27)'],
    ]);
    expect([await told(ada, 'ASSIGNED'), await told(bob, 'ASSIGNED')]).toEqual([
      [],
      [`${ada.alias} assigned you: Bins`],
    ]);
    expect(await told(bob, 'INVITED')).toEqual([`${ada.alias} invited you to the list Home`]);
  });

  it("are each member's own on a todo that is nobody's", async () => {
    const todoId = await remind(
      ada,
      'Milk',
      { listId: await sharedList(), ...at('2027-03-27', '10:00') },
      [60],
    );
    expect((await bob.get(todoId)).reminders).toEqual([]);
    await bob.run('setReminders', { todoId, minutesBefore: [10, 10] });
    await expectAt('2027-03-27T09:00:00Z', ada);
    await expectAt('2027-03-27T09:50:00Z', bob);
    expect([(await told(ada)).length, (await told(bob)).length]).toEqual([1, 1]);
  });

  it('reach no member who has been removed, nor one who has lost sight of the todo', async () => {
    const listId = await sharedList();
    const due = at('2027-03-27', '10:00');
    const [moved, assigned] = [
      await remind(bob, 'Moved', { listId, ...due }),
      await remind(ada, 'Assigned', { listId, ...due }),
    ];
    await remind(bob, 'Left behind', { listId, ...due });
    await ada.run('assignTodo', { id: assigned, userIds: [bob.id] });
    await ada.run('updateTodo', { id: moved, input: { listId: null } });
    await ada.run('unshareTodoList', { id: listId, userId: bob.id });
    await passTo('2027-03-28T00:00:00Z');
    expect([await told(ada), await told(bob)]).toEqual([['Assigned (due 2027-03-27 at 10:00)'], []]);
    expect((await bob.run('notifications')).nodes.map(({ todo }: any) => todo)).toEqual([null, null]);
  });

  it('go with a todo to another owner', async () => {
    const id = await remind(bob, 'Mine', at('2027-03-27', '10:00'));
    await bob.run('updateTodo', { id, input: { listId: await sharedList() } });
    await expectAt('2027-03-27T10:00:00Z', bob);
  });

  it.each(['completeTodo', 'deleteTodo'])('are dropped by %s, and come back on undo', async (name) => {
    const id = await remind(ada, 'Tax', at('2027-03-27', '10:00'), [0, 120]);
    const operationId = await ada.named(name, { id });
    await passTo('2027-03-27T09:00:00Z');
    await ada.undo(operationId);
    await expectAt('2027-03-27T10:00:00Z', ada);
    await ada.undo(await ada.named(name, { id }));
    await passTo('2027-03-28T00:00:00Z');
    expect(await told(ada)).toHaveLength(1);
  });

  it('are in the history, and can be undone', async () => {
    const todoId = await remind(ada, 'Tax', at('2027-03-27'), [5]);
    await ada.undo(await ada.named('setReminders', { todoId, minutesBefore: [] }));
    expect((await ada.activity({ todoId }))[1]).toBe('UPDATED Tax reminders');
    await expectAt('2027-03-27T08:55:00Z', ada);
  });

  it('do not pass to a new todo that takes the id of a deleted one', async () => {
    const id = await remind(ada, 'Old', at('2027-03-27'));
    await ada.run('deleteTodo', { id });
    await ada.add('New', { id, ...at('2027-03-27') });
    await passTo('2027-03-28T00:00:00Z');
    expect(await told(ada)).toEqual([]);
  });

  it('need a due date, and have bounds', async () => {
    const [undated, todoId] = [await ada.add('Undated'), await ada.add('Dated', at('2027-03-27'))];
    const set = (id: string, minutesBefore: number[]) =>
      badFields(ada.request('setReminders', { todoId: id, minutesBefore }));
    expect(await set(undated, [5])).toEqual(['minutesBefore']);
    expect(await set(todoId, [1, 2, 3, 4, 5, 6])).toEqual(['minutesBefore']);
    expect(await set(todoId, [-1, 600_000])).toEqual(['minutesBefore.0', 'minutesBefore.1']);
  });

  it('come by themselves and live, and can be marked as read', async () => {
    const feed = await (
      await connect(ada.client)
    ).subscribe('subscription { notificationAdded { id read todo { title } } }');
    await remind(ada, '牛乳', at('2027-03-26', '10:00'), [0, 1]);
    clock.set('2027-03-26T10:00:00Z');
    const [first, second] = [await feed.event(), await feed.event()];
    expect(first).toMatchObject({ read: false, todo: { title: '牛乳' } });
    expect(await bob.run('markNotificationsRead', { ids: [first.id] })).toBe(0);
    expect(await ada.run('markNotificationsRead', { ids: [first.id, 'none'] })).toBe(1);
    expect((await ada.run('notifications', { unread: true })).nodes).toMatchObject([{ id: second.id }]);
    expect(await ada.run('markNotificationsRead')).toBe(1);
  });

  it.each(['JSON', 'ICALENDAR'])('survive an export as %s', async (format) => {
    await moveTo(ada, 'Europe/Berlin');
    await remind(ada, 'Timed', at('2027-03-27', '10:00'), [0, 90]);
    await remind(
      ada,
      'All day',
      { ...at('2027-03-28'), recurrence: { rule: 'FREQ=WEEKLY' } },
      [0, 540, 1440],
    );
    const report = await bob.run('importTodos', { input: file(await ada.run('exportTodos', { format })) });
    expect(report.warnings).toEqual([]);
    expect(await bob.all('reminders notes')).toEqual([
      { reminders: [0, 90], notes: '' },
      { reminders: [0, 540, 1440], notes: '' },
    ]);
    await expectAt('2027-03-27T07:30:00Z', bob);
  });

  it('follow the due date of a postponed repeat, and then its series', async () => {
    const id = await remind(ada, 'Pills', {
      ...at('2027-03-27', '08:00', 'UTC'),
      recurrence: { rule: 'FREQ=WEEKLY' },
    });
    await ada.client.run(`mutation { postponeTodos(ids: ["${id}"], date: "2027-03-29") { id } }`);
    await expectAt('2027-03-29T08:00:00Z', ada);
    await ada.run('completeTodo', { id });
    await expectAt('2027-04-03T08:00:00Z', ada);
  });

  it("read other programs' alarms, and keep in the notes those that no reminder can stand for", async () => {
    const alarm = (trigger: string, action = 'DISPLAY') =>
      `BEGIN:VALARM\nACTION:${action}\nTRIGGER${trigger}\nEND:VALARM\n`;
    const alarms = [
      alarm(':-PT15M'),
      alarm(';VALUE=DATE-TIME:20270327T113000Z'),
      alarm(';RELATED=END:-P1D'),
      alarm(';RELATED=END:PT1H'),
      alarm(':PT0S', 'EMAIL'),
    ];
    const text = `BEGIN:VTODO\nSUMMARY:A\nDTSTART:20270327T100000Z\nDUE:20270327T120000Z\n${alarms.join('')}END:VTODO\n`;
    await ada.run('importTodos', { input: file(text) });
    const [todo] = await ada.all('reminders notes');
    expect(todo.reminders).toEqual([30, 135, 1440]);
    expect(todo.notes.match(/VALARM/g)).toHaveLength(2);
  });
});

it('asks the store nothing while it waits, and finds what is due from an index', async () => {
  const clock = new TestClock();
  await using app = await startApp('sqlite', { clock });
  const ada = await Person.on(app);
  await ada.run('setReminders', { todoId: await ada.add('Later', at('2027-01-05')), minutesBefore: [0] });
  const select = jest.spyOn(SqlStore.prototype, 'select');
  const asked = () =>
    select.mock.calls.filter(([sql]) => /reminder_timetable|notification_deliveries/.test(sql));
  const now = jest.spyOn(clock, 'now');
  await eventually(() => now.mock.calls.length >= 3);
  expect(asked()).toEqual([]);
  clock.advance(DAY_MS);
  await eventually(async () => (await ada.run('notifications')).totalCount);
  const [statements, store] = [asked(), app.get(STORE) as SqlStore];
  select.mockRestore();
  const plans = await Promise.all(
    statements.map(([sql, parameters]) =>
      store.together(() => store.select(`EXPLAIN QUERY PLAN ${sql}`, parameters)),
    ),
  );
  const text = JSON.stringify(plans);
  expect(text).toContain('reminder_timetable_due (at<?)');
  expect(text).not.toMatch(/SCAN|TEMP B-TREE/);
});
