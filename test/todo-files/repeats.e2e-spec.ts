import { TestClock } from '../../src/testing/test-clock.js';
import type { TestApp } from '../../src/testing/test-app.js';
import { calendarOf, part } from '../caldav/phone.js';
import { file } from '../history/desk.js';
import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const series = (...lines: string[]) =>
  part('VTODO', 'UID:a', 'SUMMARY:Bins', 'DUE;VALUE=DATE:20300506', 'RRULE:FREQ=WEEKLY', ...lines);
const done = (day: string) => part('VTODO', 'UID:a', `RECURRENCE-ID;VALUE=DATE:${day}`, 'STATUS:COMPLETED');

describe.each(STORES)('repeats in files on %s', (kind) => {
  const clock = new TestClock();
  let app: TestApp;
  beforeAll(async () => {
    clock.set('2030-05-15T08:00:00Z');
    app = await startApp(kind, { clock });
  });
  afterAll(() => app.close());

  async function importing(text: string) {
    const person = await Person.on(app);
    await person.run('importTodos', { input: file(text) });
    return person;
  }
  const first = async (person: Person) => (await person.all('id notes title occurrence due { date }'))[0];
  async function exported(format: string): Promise<string> {
    const ada = await importing(calendarOf(...series('EXDATE;VALUE=DATE:20300513')));
    await ada.client.run(
      `mutation { postponeTodos(ids: ["${(await first(ada)).id}"], date: "2030-05-08") { id } }`,
    );
    return ada.client.run<string>(`{ exportTodos(format: ${format}) }`);
  }

  it.each([
    ['2030-05-20', [...series(), ...done('20300506'), ...done('20300513')]],
    ['2030-05-20', series('EXDATE;VALUE=DATE:20300506,20300513')],
    ['2030-05-27', [...series('EXDATE;VALUE=DATE:20300513'), ...done('20300506'), ...done('20300520')]],
  ])('imports a series that stands at %s', async (date, lines) => {
    expect(await first(await importing(calendarOf(...lines)))).toMatchObject({ due: { date }, notes: '' });
  });

  it.each(['JSON', 'ICALENDAR'])('keeps a postponed repeat and its excluded dates in %s', async (format) => {
    const text = await exported(format);
    expect(text.includes('"version": 3')).toBe(format === 'JSON');
    const bob = await importing(text);
    const todo = await first(bob);
    expect(todo).toMatchObject({ due: { date: '2030-05-08' }, occurrence: '2030-05-06', notes: '' });
    await bob.run('completeTodo', { id: todo.id });
    expect((await first(bob)).due.date).toBe('2030-05-20');
  });

  it.each(['CSV', 'TODOIST_CSV', 'TODO_TXT', 'TASKWARRIOR', 'MARKDOWN'])(
    'writes the occurrence in %s, and says what else holds',
    async (format) => {
      const { due, title, notes } = await first(await importing(await exported(format)));
      expect(due.date).toBe('2030-05-06');
      expect([title, notes].join('')).toMatch(/Postponed to 2030-05-08\.\sSkips 2030-05-13\./);
    },
  );
});
