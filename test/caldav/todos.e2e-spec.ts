import { OBJECT_REPOSITORY } from '../../src/features/caldav/objects/object.repository.js';
import { ReminderSender } from '../../src/features/reminders/timetable/reminder-sender.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { Housekeeping } from '../../src/platform/background/housekeeping.js';
import { Follower } from '../history/follower.js';
import type { Person } from '../sharing/person.js';
import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { calendarOf, edited, linesOf, part, vtodo } from './phone.js';

const alarm = (trigger: string, ...lines: string[]) =>
  part('VALARM', 'ACTION:DISPLAY', `TRIGGER${trigger}`, ...lines);
const WEEKLY = { due: { date: '2027-01-04' }, recurrence: { rule: 'FREQ=WEEKLY' } };

describe.each(STORES)('todos over CalDAV on %s', (kind) => {
  const h = household(kind);
  const only = async (fields: string, person = h.ada) => {
    const all = await person.all(`id ${fields}`);
    expect(all).toHaveLength(1);
    return all[0];
  };
  const change = async (input: object) => h.ada.run('updateTodo', { id: (await only('')).id, input });

  it('maps the fields both ways', async () => {
    await h.phone.put(
      'inbox/a.ics',
      calendarOf(
        ...part(
          'VTIMEZONE',
          'TZID:Own zone',
          ...part('STANDARD', 'DTSTART:19700101T000000', 'TZOFFSETFROM:+0200', 'TZOFFSETTO:+0200'),
        ),
        ...part(
          'VTODO',
          'UID:a',
          'SUMMARY:Tea\\, hot',
          'DESCRIPTION:One\\nTwo',
          'PRIORITY:2',
          'CATEGORIES:a,b',
          'DUE;TZID=Own zone:20270110T090000',
        ),
      ),
    );
    expect(await only('title notes priority tags due { at }')).toMatchObject({
      title: 'Tea, hot',
      notes: 'One\nTwo',
      priority: 'HIGH',
      tags: ['a', 'b'],
      due: { at: '2027-01-10T07:00:00.000Z' },
    });
    await change({
      title: 'A\r\nEND:VTODO',
      tags: ['c,d'],
      due: { date: '2027-02-01', time: '10:00', timeZone: 'Europe/Berlin' },
    });
    expect(linesOf(await h.phone.get('inbox/a.ics'))).toEqual(
      expect.arrayContaining([
        'SUMMARY:A\\nEND:VTODO',
        'PRIORITY:2',
        'CATEGORIES:c\\,d',
        'DUE;TZID=Europe/Berlin:20270201T100000',
        'TZID:Europe/Berlin',
      ]),
    );
    await h.phone.edit('inbox/a.ics', 'PRIORITY:9');
    expect((await h.ada.activity())[0]).toBe('UPDATED A\r\nEND:VTODO priority');
  });

  it('returns what it does not understand, after an edit through GraphQL too', async () => {
    const kept = [
      'LOCATION:Shed',
      'X-ODD;X-A="b:c":d',
      'DTSTART:20270105T090000Z',
      'STATUS:IN-PROCESS',
      'RRULE:FREQ=HOURLY',
      'RELATED-TO;RELTYPE=SIBLING:z',
      'ATTACH;ENCODING=BASE64;VALUE=BINARY:AAAA',
      ...alarm(':-PT15M', 'X-WR-ALARMUID:1'),
      ...alarm(';VALUE=DATE-TIME:19760401T005545Z'),
    ];
    await h.phone.put(
      'inbox/a.ics',
      vtodo(
        'a',
        'SUMMARY;LANGUAGE=de:Tee',
        'DESCRIPTION;ALTREP="data:x":Old',
        'DUE:20270110T090000Z',
        ...kept,
      ),
    );
    expect(await only('notes reminders recurrence { rule }')).toMatchObject({
      notes: 'Old',
      reminders: [5 * 1440 + 15],
      recurrence: null,
    });
    await change({ title: 'Kaffee', notes: 'New' });
    const lines = linesOf(await h.phone.get('inbox/a.ics'));
    expect(lines).toEqual(expect.arrayContaining([...kept, 'SUMMARY;LANGUAGE=de:Kaffee', 'DESCRIPTION:New']));
    expect(lines.filter((line) => line === 'BEGIN:VALARM')).toHaveLength(2);
  });

  it('keeps a title and tags that are past its limits, and mends a fold inside a character', async () => {
    const text = vtodo('a', `SUMMARY:${'x'.repeat(1500)}`, `CATEGORIES:${'y'.repeat(200)}`, 'DESCRIPTION:é');
    await h.phone.send('PUT', 'inbox/a.ics', Buffer.from(text.replace('é', '\xc3\r\n \xa9'), 'latin1'));
    expect(await only('title tags notes')).toMatchObject({
      title: `${'x'.repeat(999)}…`,
      tags: [],
      notes: 'é',
    });
    expect(linesOf(await h.phone.get('inbox/a.ics'))).toEqual(linesOf(text));
  });

  it('keeps the assignee, rotation and repeat-from that a client knows nothing of', async () => {
    const id = await h.ada.add('Bins', {
      ...WEEKLY,
      listId: h.list,
      recurrence: { rule: 'FREQ=WEEKLY', from: 'COMPLETION' },
    });
    await h.ada.run('assignTodo', { id, userIds: [h.bob.id, h.ada.id] });
    await h.phone.put(
      `${h.list}/${id}.ics`,
      vtodo(id, 'SUMMARY:All bins', 'DUE;VALUE=DATE:20270104', 'RRULE:FREQ=WEEKLY;INTERVAL=2'),
    );
    expect(await only('title assignee { id } rotation { id } recurrence { rule from }')).toEqual({
      id,
      title: 'All bins',
      assignee: { id: h.bob.id },
      rotation: [{ id: h.bob.id }, { id: h.ada.id }],
      recurrence: { rule: 'FREQ=WEEKLY;INTERVAL=2', from: 'COMPLETION' },
    });
  });

  it('records a PUT as one operation that can be undone, and tells subscribers', async () => {
    await h.phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:Tea', 'DUE:20270110T090000Z', ...alarm(':-PT5M')));
    const follower = new Follower();
    await follower.expectToCatchUp(h.ada, 0);
    await h.phone.edit('inbox/a.ics', 'SUMMARY:Coffee', 'STATUS:COMPLETED', 'COMPLETED:20270103T100000Z');
    await follower.expectToCatchUp(h.ada, 0);
    expect((await only('completedAt')).completedAt).toBe('2027-01-03T10:00:00.000Z');
    const { nodes } = await h.ada.run('activity');
    await h.ada.undo(nodes[0].operationId);
    expect(linesOf(await h.phone.get('inbox/a.ics'))).toEqual(
      expect.arrayContaining(['SUMMARY:Tea', 'STATUS:NEEDS-ACTION']),
    );
    await h.ada.undo(nodes.at(-1).operationId);
    expect(await h.phone.etags('inbox')).toEqual({});
  });

  it('changes one ETag when one todo is reordered', async () => {
    for (const name of 'abc') await h.phone.put(`inbox/${name}.ics`, vtodo(name, 'X-APPLE-SORT-ORDER:5'));
    const changedBy = async (work: () => Promise<unknown>) => {
      const before = await h.phone.etags('inbox');
      await work();
      return Object.entries(await h.phone.etags('inbox')).flatMap(([href, etag]) =>
        before[href] === etag ? [] : href.at(-5),
      );
    };
    const [a, , c] = await h.ada.all();
    expect(await changedBy(() => h.phone.edit('inbox/c.ics', 'X-APPLE-SORT-ORDER:-7'))).toEqual(['c']);
    expect(await changedBy(() => h.ada.run('moveTodo', { id: c.id, afterId: a.id }))).toEqual(['c']);
    expect(await h.phone.get('inbox/c.ics')).toContain('X-APPLE-SORT-ORDER:-7');
  });

  describe('a subtask', () => {
    const tree = async () =>
      (await h.ada.all('title parent { title }'))
        .map(({ title, parent }) => `${title}<${parent?.title ?? ''}`)
        .sort();
    const put = (uid: string, parent?: string, path = 'inbox') =>
      h.phone.put(
        `${path}/${uid}.ics`,
        vtodo(uid, `SUMMARY:${uid}`, ...(parent ? [`RELATED-TO:${parent}`] : [])),
      );

    it('is linked when its parent arrives, and stays when that is sent again', async () => {
      await put('child', 'parent');
      expect([await tree(), await h.phone.get('inbox/child.ics')]).toEqual([
        ['child<'],
        expect.stringContaining('RELATED-TO:parent'),
      ]);
      await put('parent');
      await h.phone.edit('inbox/parent.ics', 'PRIORITY:1');
      expect(await tree()).toEqual(['child<parent', 'parent<']);
    });

    it('can change places with its parent, in either order', async () => {
      await put('a');
      await put('b', 'a');
      await put('a', 'b');
      await put('b');
      expect(await tree()).toEqual(['a<b', 'b<']);
    });

    it('does not show a private parent to a member, whose PUT leaves it there', async () => {
      await put('secret');
      await put('child', 'secret', h.list);
      expect(await h.bobs.get(`${h.list}/child.ics`)).not.toContain('secret');
      await h.bobs.edit(`${h.list}/child.ics`, 'PRIORITY:1');
      expect([await tree(), await h.phone.get(`${h.list}/child.ics`)]).toEqual([
        ['child<secret', 'secret<'],
        expect.stringContaining(':secret'),
      ]);
    });

    it('is not doubled when a tree is deleted and then written to another list, child first', async () => {
      await put('parent');
      await put('child', 'parent');
      const ids = (await h.ada.all('id')).map(({ id }) => id);
      await h.phone.send('DELETE', 'inbox/parent.ics');
      await put('child', 'parent', h.list);
      await put('parent', undefined, h.list);
      expect([
        await tree(),
        (await h.bob.all('id')).map(({ id }) => id),
        (await h.ada.run('trash')).totalCount,
      ]).toEqual([['child<parent', 'parent<'], ids, 0]);
    });
  });

  describe('a move', () => {
    it('makes no duplicate of a PUT to the old href', async () => {
      await h.phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:Tea'));
      const { id } = await change({ listId: h.list });
      await h.phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:Coffee'));
      expect(await only('title')).toEqual({ id, title: 'Coffee' });
    });

    it('keeps a todo that is written to its new list before it is deleted from the old', async () => {
      const id = await h.ada.add('Tea');
      await h.phone.put(`${h.list}/a.ics`, await h.phone.get(`inbox/${id}.ics`));
      expect(await h.phone.status('DELETE', `inbox/${id}.ics`)).toBe(204);
      expect(await only('list { id }')).toEqual({ id, list: { id: h.list } });
    });

    it('refuses that PUT if the todo has gone out of reach', async () => {
      const id = await h.ada.add('Tea', { listId: h.list });
      const text = await h.phone.get(`${h.list}/${id}.ics`);
      await h.bob.run('updateTodo', { id, input: { listId: null } });
      expect(await h.phone.status('PUT', `${h.list}/${id}.ics`, text)).toBe(409);
      expect([await h.ada.titles(), await h.bob.titles()]).toEqual([[], ['Tea']]);
    });

    it('keeps the todo through MOVE, to another owner and another name too', async () => {
      await h.bobs.put('inbox/a.ics', vtodo('a', 'LOCATION:Shed'));
      const { id } = await only('', h.bob);
      const move = (from: string, to: string, overwrite = 'T') =>
        h.bobs.status('MOVE', from, undefined, { destination: h.bobs.origin + h.bobs.home + to, overwrite });
      expect(await move('inbox/a.ics', `${h.list}/a.ics`)).toBe(201);
      const { token } = await h.phone.sync(h.list);
      await h.bobs.put(`${h.list}/b.ics`, vtodo('b'));
      expect([
        await move(`${h.list}/a.ics`, `${h.list}/b.ics`, 'F'),
        await move(`${h.list}/a.ics`, `${h.list}/b.ics`),
      ]).toEqual([412, 204]);
      expect([(await only('')).id, await h.bobs.etags('inbox')]).toEqual([id, {}]);
      const statuses = Object.fromEntries(
        (await h.phone.sync(h.list, token)).map(({ href, status }) => [href.split('/').at(-1), status]),
      );
      expect(statuses).toMatchObject({ 'a.ics': 404, 'b.ics': 200 });
      expect(await h.phone.get(`${h.list}/b.ics`)).toContain('LOCATION:Shed');
    });
  });

  describe.each(['DUE_DATE', 'COMPLETION'])('a repeat from its %s', (from) => {
    const override = (text: string) => {
      const uid = linesOf(text).find((line) => line.startsWith('UID:'))!;
      return text.replace(
        'END:VCALENDAR',
        [
          ...part('VTODO', uid, 'RECURRENCE-ID;VALUE=DATE:20270104', 'STATUS:COMPLETED'),
          'END:VCALENDAR',
        ].join('\r\n'),
      );
    };
    const chore = async (date = '2027-01-04') => {
      const id = await h.ada.add('Bins', {
        due: { date },
        listId: h.list,
        recurrence: { rule: 'FREQ=WEEKLY;COUNT=5', from },
      });
      await h.ada.run('assignTodo', { id, userIds: [h.ada.id, h.bob.id] });
      return `${h.list}/${id}.ics`;
    };
    const completions = async () => (await h.ada.activity({ kind: 'COMPLETED' })).length;

    it.each([
      [
        'Tasks.org',
        (text: string) =>
          edited(text, 'DUE;VALUE=DATE:20270111', 'DTSTART', 'RRULE:FREQ=WEEKLY;COUNT=4;INTERVAL=1'),
      ],
      [
        'Nextcloud',
        (text: string) =>
          edited(text, 'STATUS:COMPLETED', 'COMPLETED:20270104T070000Z', 'PERCENT-COMPLETE:100'),
      ],
      ['Thunderbird', override],
    ])('advances once when %s completes it, however often that syncs', async (_, complete) => {
      const path = await chore();
      const sent = complete(await h.phone.get(path));
      for (let count = 0; count < 3; count += 1) await h.phone.put(path, sent);
      await h.bobs.put(path, sent);
      await h.phone.edit(path, 'PRIORITY:1');
      expect(await only('completed due { date } assignee { id } recurrence { rule }')).toMatchObject({
        completed: false,
        due: { date: '2027-01-11' },
        assignee: { id: h.bob.id },
        recurrence: { rule: 'FREQ=WEEKLY;COUNT=5' },
      });
      expect(await completions()).toBe(1);
      const lines = linesOf(await h.phone.get(path)).filter((line) =>
        /^(BEGIN:VTODO|DUE|STATUS|COMPLETED|PERCENT|RRULE)/.test(line),
      );
      expect(lines.sort()).toEqual([
        'BEGIN:VTODO',
        'DUE;VALUE=DATE:20270111',
        expect.stringContaining('COUNT=4'),
        'STATUS:NEEDS-ACTION',
      ]);
    });

    it('advances once when it is done a whole week early', async () => {
      const path = await chore('2027-01-11');
      const sent = edited(await h.phone.get(path), 'STATUS:COMPLETED', 'COMPLETED:20270104T070000Z');
      for (let count = 0; count < 3; count += 1) await h.phone.put(path, sent);
      expect(await completions()).toBe(1);
    });

    it('is closed when todoman goes on with a new UID', async () => {
      const path = await chore();
      const text = await h.phone.get(path);
      for (let count = 0; count < 2; count += 1) {
        await h.phone.put(path, edited(text, 'RRULE', 'STATUS:COMPLETED'));
        await h.phone.put(
          `${h.list}/next.ics`,
          edited(text, 'UID:next', 'DUE;VALUE=DATE:20270111', 'DTSTART;VALUE=DATE:20270111'),
        );
      }
      expect(await h.ada.all('completed due { date }')).toEqual([
        { completed: true, due: { date: '2027-01-04' } },
        { completed: false, due: { date: '2027-01-11' } },
      ]);
    });
  });

  it('moves a start and an alarm along with a repeat, and keeps a rule that is for its start', async () => {
    await h.phone.put(
      'inbox/a.ics',
      vtodo(
        'a',
        'DTSTART:20270104T090000Z',
        'DUE:20270108T170000Z',
        'RRULE:FREQ=WEEKLY;BYDAY=MO',
        ...alarm(';VALUE=DATE-TIME:20270108T160000Z'),
      ),
    );
    await h.ada.run('completeTodo', { id: (await only('')).id });
    expect(linesOf(await h.phone.get('inbox/a.ics'))).toEqual(
      expect.arrayContaining([
        'DTSTART:20270111T090000Z',
        'DUE:20270115T170000Z',
        'RRULE:FREQ=WEEKLY;BYDAY=MO',
        'TRIGGER;RELATED=END:-PT60M',
      ]),
    );
  });

  it('serves an alarm only to whom it would remind, and keeps it through the PUT of another member', async () => {
    const path = `${h.list}/a.ics`;
    const triggers = async () =>
      Promise.all(
        [h.phone, h.bobs].map(
          async (phone) => linesOf(await phone.get(path)).filter((line) => line.startsWith('TRIGGER')).length,
        ),
      );
    await h.phone.put(
      path,
      vtodo('a', 'DUE:20270110T090000Z', ...alarm(':-PT5M'), ...alarm(';VALUE=DATE-TIME:19760401T005545Z')),
    );
    await h.bobs.edit(path, 'SUMMARY:Tea');
    expect([
      await triggers(),
      (await only('reminders')).reminders,
      (await only('reminders', h.bob)).reminders,
    ]).toEqual([[2, 0], [5], []]);

    await h.ada.run('assignTodo', { id: (await only('')).id, userIds: [h.bob.id] });
    await h.phone.edit(path, 'SUMMARY:Coffee');
    expect(await triggers()).toEqual([1, 1]);
    h.clock.set('2027-01-10T08:55:00Z');
    await h.app.get(ReminderSender).sendDue().unwrapOr(undefined);
    const reminded = async (person: Person) =>
      (await person.run('notifications')).nodes.filter((node: any) => node.kind === 'REMINDER').length;
    expect([await reminded(h.ada), await reminded(h.bob)]).toEqual([0, 1]);
  });
});

describe.each(STORES)('what CalDAV keeps, on %s', (kind) => {
  const h = household(kind, { STRATA_QUOTA_MB: '1' });
  const large = (uid: string) =>
    h.phone.status('PUT', `inbox/${uid}.ics`, vtodo(uid, `X-A:${'x'.repeat(600_000)}`));
  const kept = async (uid: string) =>
    (await h.app.get(OBJECT_REPOSITORY).findByUid(uid))._unsafeUnwrap().length;

  it('counts against the quota until the todo has left the trash', async () => {
    expect([await large('a'), await large('b'), await h.ada.titles()]).toEqual([201, 507, ['Untitled']]);
    await h.phone.send('DELETE', 'inbox/a.ics');
    await h.app.get(Housekeeping).sweepAll();
    expect(await large('b')).toBe(507);
    await h.ada.run('emptyTrash');
    await h.app.get(Housekeeping).sweepAll();
    expect([await large('b'), await kept('a')]).toEqual([201, 1]);
    h.clock.advance(91 * DAY_MS);
    await h.app.get(Housekeeping).sweepAll();
    expect([await kept('a'), await kept('b')]).toEqual([0, 1]);
  });

  it('goes with its user, or with a shared list to the heir', async () => {
    await h.phone.put('inbox/c.ics', vtodo('c'));
    await h.phone.put(`${h.list}/d.ics`, vtodo('d', 'LOCATION:Shed'));
    await h.ada.run('deleteUser', { id: h.ada.id });
    expect([await kept('c'), await h.bobs.get(`${h.list}/d.ics`)]).toEqual([
      0,
      expect.stringContaining('LOCATION:Shed'),
    ]);
  });
});
