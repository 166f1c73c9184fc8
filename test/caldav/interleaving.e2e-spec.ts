import { randomUUID } from 'node:crypto';
import fc from 'fast-check';
import { readVtodo } from '../../src/features/caldav/vtodo/vtodo.js';
import { Dice } from '../model/dice.js';
import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { calendarOf, edited, linesOf, NS, part, type Phone, queryBody, vtodo } from './phone.js';

const WEEKLY = { due: { date: '2027-01-04' }, recurrence: { rule: 'FREQ=WEEKLY' } };

interface Held {
  calendar: string;
  href: string;
  text: string;
  etag?: string;
  pending?: 'write' | 'delete';
}

const valueIn = (text: string, name: string) =>
  linesOf(text)
    .findLast((line) => line.split(/[;:]/)[0] === name)
    ?.split(':')[1];

/** An app that works offline. A careful one sends conditions and follows a sync token, and the other lists everything. */
class App {
  held: Held[] = [];
  private readonly tokens = new Map<string, string>();

  constructor(
    private readonly phone: Phone,
    private readonly calendars: string[],
    private readonly isCareful: boolean,
  ) {}

  write(calendar: string, text: string) {
    const href = `${this.phone.home}${calendar}/${randomUUID()}.ics`;
    this.held.push({ calendar, href, text, pending: 'write' });
  }

  async sync() {
    for (const item of this.held.filter(({ pending }) => pending)) {
      const condition: Record<string, string> = item.etag
        ? { 'if-match': item.etag }
        : { 'if-none-match': '*' };
      const [method, body] = item.pending === 'write' ? ['PUT', item.text] : ['DELETE'];
      const status = await this.phone.status(method, item.href, body, this.isCareful ? condition : {});
      expect([201, 204, 404, 409, 412]).toContain(status);
      // Whatever became of it, the server's word counts now.
      this.held = this.held.filter((other) => other !== item);
      const now = await this.phone.send('GET', item.href);
      if (now.status === 200)
        this.held.push({ ...item, text: now.text, etag: now.etag!, pending: undefined });
    }
    for (const calendar of this.calendars) {
      const changes = await (this.isCareful
        ? this.phone.sync(calendar, this.tokens.get(calendar))
        : this.phone.query(calendar, ''));
      this.tokens.set(calendar, changes.token);
      this.held = this.held.filter((item) =>
        this.isCareful ? !changes.some(({ href }) => href === item.href) : item.calendar !== calendar,
      );
      for (const { href, status, text } of changes)
        if (status === 200)
          this.held.push({ calendar, href, text: text('calendar-data'), etag: text('getetag') });
    }
  }

  summary() {
    return this.held
      .map(({ calendar, text }) =>
        [
          valueIn(text, 'SUMMARY'),
          calendar,
          valueIn(text, 'STATUS') === 'COMPLETED',
          valueIn(text, 'DUE'),
        ].join(),
      )
      .sort();
  }
}

describe.each(STORES)('two syncing apps and GraphQL on %s', (kind) => {
  const h = household(kind);

  it.each([1, 2])('end alike and without a duplicate, with seed %i', async (seed) => {
    const [dice, calendars] = [new Dice(seed), ['inbox', h.list, await h.ada.addList('Work')]];
    const apps = [new App(h.phone, calendars, true), new App(h.phone, calendars, false)];
    const someList = () => dice.pick([null, ...calendars.slice(1)]);

    for (let step = 1; step <= 150; step += 1) {
      const [app, title] = [dice.pick(apps), `T${step}`];
      const item = app.held.length > 0 ? dice.pick(app.held) : undefined;
      const todos = await h.ada.all('id title');
      const todo = todos.length > 0 ? dice.pick(todos) : { id: randomUUID(), title };
      const locally = (...lines: string[]) =>
        item && Object.assign(item, { text: edited(item.text, ...lines), pending: item.pending ?? 'write' });
      // A title's first word stays with its todo for good.
      const retitled = (old = '') => `${old.split(' ')[0]} ${step}`;
      await dice.pick<() => unknown>([
        () =>
          app.write(
            dice.pick(calendars),
            vtodo(
              `uid${step}`,
              `SUMMARY:${title}`,
              ...dice.pick([[], ['DUE;VALUE=DATE:20270104', 'RRULE:FREQ=DAILY']]),
            ),
          ),
        () => locally(`SUMMARY:${retitled(item && valueIn(item.text, 'SUMMARY'))}`),
        () => locally(dice.pick(['STATUS:COMPLETED', 'STATUS:NEEDS-ACTION'])),
        () => app.held.length > 0 && locally(`RELATED-TO:${valueIn(dice.pick(app.held).text, 'UID')}`),
        () => item && (item.pending = 'delete'),
        () => item && app.write(dice.pick(calendars), Object.assign(item, { pending: 'delete' }).text),
        () => app.sync(),
        () => app.sync(),
        () => h.ada.add(title, { listId: someList(), ...dice.pick([{}, WEEKLY]) }),
        () =>
          h.ada.request('updateTodo', {
            id: todo.id,
            input: dice.pick([{ title: retitled(todo.title) }, { listId: someList() }]),
          }),
        () => h.ada.request(dice.pick(['completeTodo', 'reopenTodo', 'deleteTodo']), { id: todo.id }),
        async () => {
          const [last] = (await h.ada.run('trash')).nodes;
          if (last) await h.ada.run('restoreTodo', { id: last.id });
        },
      ])();
    }

    for (const app of [...apps, ...apps]) await app.sync();
    const todos = await h.ada.all('title completed list { id } due { date }');
    const expected = todos
      .map(({ title, list, completed, due }) =>
        [title, list?.id ?? 'inbox', completed, due?.date.replaceAll('-', '')].join(),
      )
      .sort();
    expect(apps.map((app) => app.summary())).toEqual([expected, expected]);
    expect(new Set(todos.map(({ title }) => title.split(' ')[0])).size).toBe(todos.length);
    expect(todos.length).toBeGreaterThan(5);
  });
});

describe('damaged bodies', () => {
  const h = household('memory');
  const damaged = (text: string) =>
    fc.oneof(
      fc.uint8Array().map((bytes) => Buffer.from(bytes)),
      fc
        .array(
          fc.tuple(
            fc.nat(text.length),
            fc.nat(9),
            fc.oneof(
              fc.constantFrom('', '\r\n', '9999', '0000', '<', ':', ';', '"', '&#1;', '\0'),
              fc.string({ unit: 'binary', maxLength: 3 }),
            ),
          ),
          { maxLength: 4 },
        )
        .map((cuts) =>
          Buffer.from(
            cuts.reduce(
              (all, [at, length, insert]) => all.slice(0, at) + insert + all.slice(at + length),
              text,
            ),
          ),
        ),
    );

  it.each([
    [
      'PUT',
      'inbox/a.ics',
      calendarOf(
        ...part(
          'VTODO',
          'UID:a',
          'SUMMARY:Tea',
          'DTSTART:20270104T090000',
          'DUE;TZID=Europe/Berlin:20270108T090000',
          'RRULE:FREQ=WEEKLY;BYDAY=MO;UNTIL=20280101',
          'COMPLETED:20270101T000000Z',
          'RELATED-TO:b',
          ...part('VALARM', 'TRIGGER:-PT5M'),
        ),
        ...part('VTODO', 'UID:a', 'RECURRENCE-ID:20270104T090000Z', 'STATUS:COMPLETED'),
      ),
    ],
    [
      'REPORT',
      'inbox/',
      queryBody(
        '<c:time-range start="20270101T000000Z"/><c:prop-filter name="A"><c:text-match>a</c:text-match></c:prop-filter>',
      ),
    ],
    [
      'PROPPATCH',
      'inbox/',
      `<d:propertyupdate ${NS}><d:set><d:prop><a:b c="d">e<![CDATA[f]]><!-- g --></a:b></d:prop></d:set></d:propertyupdate>`,
    ],
  ])('never make a %s fail on the server, or spoil what is served', async (method, path, text) => {
    const statuses = new Set<number>();
    const check = fc.asyncProperty(damaged(text), async (body) => {
      statuses.add(await h.phone.status(method, path, body));
      expect(Math.max(...statuses)).toBeLessThan(500);
      await h.phone.multistatus('PROPFIND', 'inbox/', '');
      for (const { text: of } of await h.phone.query('inbox/', ''))
        expect(readVtodo(of('calendar-data'), 'UTC').isOk()).toBe(true);
    });
    await fc.assert(check, { seed: 1, numRuns: 200 });
    expect([...new Set([...statuses].map((status) => Math.floor(status / 100)))].sort()).toEqual([2, 4]);
  });
});
