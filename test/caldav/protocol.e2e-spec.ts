import type { Type } from '@nestjs/common';
import { createDAVClient } from 'tsdav';
import { ApiTokensModule } from '../../src/features/api-tokens/api-tokens.module.js';
import { CaldavModule } from '../../src/features/caldav/caldav.module.js';
import { TodosModule } from '../../src/features/todos/todos.module.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { TEST_PASSWORD } from '../../src/testing/graphql-client.js';
import { file } from '../history/desk.js';
import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { calendarOf, edited, NS, part, Phone, queryBody, syncBody, vtodo } from './phone.js';

const basic = (alias: string, secret: string, encoding: BufferEncoding = 'utf8') => ({
  authorization: `Basic ${Buffer.from(`${alias}:${secret}`, encoding).toString('base64')}`,
});
const set = (root: string, properties: string) =>
  `<${root} ${NS}><d:set><d:prop>${properties}</d:prop></d:set></${root}>`;

describe.each(STORES)('CalDAV on %s', (kind) => {
  const h = household(kind);

  it('serves tsdav from the bare address', async () => {
    const credentials = { username: h.ada.alias, password: h.phone.token };
    const client = await createDAVClient({
      serverUrl: h.phone.origin,
      credentials,
      authMethod: 'Basic',
      defaultAccountType: 'caldav',
    });
    await client.makeCalendar({
      url: `${h.phone.origin}${h.phone.home}garden/`,
      props: { 'd:displayname': 'Garden' },
    });
    const calendars = await client.fetchCalendars();
    expect(calendars.map(({ displayName, components }) => [displayName, components])).toEqual(
      ['Inbox', 'Home', 'Garden'].map((name) => [name, ['VTODO']]),
    );

    const calendar = calendars[2]!;
    const filters = {
      'comp-filter': {
        _attributes: { name: 'VCALENDAR' },
        'comp-filter': { _attributes: { name: 'VTODO' } },
      },
    };
    await client.createCalendarObject({
      calendar,
      filename: 'rake.ics',
      iCalString: vtodo('rake', 'SUMMARY:Rake'),
    });
    const [{ id }] = await h.ada.all();
    await h.ada.run('updateTodo', { id, input: { title: 'Rake & mow' } });
    const [object] = await client.fetchCalendarObjects({ calendar, filters });
    expect(object!.data).toContain('SUMMARY:Rake & mow');
    const data = edited(object!.data.replace(/\r?\n/g, '\r\n'), 'STATUS:COMPLETED');
    expect((await client.updateCalendarObject({ calendarObject: { ...object!, data } })).status).toBe(204);
    expect((await h.ada.get(id)).completed).toBe(true);
    expect((await client.deleteCalendarObject({ calendarObject: object! })).status).toBe(412);
    await client.deleteCalendarObject({
      calendarObject: (await client.fetchCalendarObjects({ calendar, filters }))[0]!,
    });
    expect(await h.ada.titles()).toEqual([]);
  });

  it('leads from any address to the principal, and from there to a home that is no calendar', async () => {
    const { phone } = h;
    const moved = await phone.send('PROPFIND', '/.well-known/caldav');
    expect([moved.status, moved.headers.get('location')]).toEqual([301, '/dav/']);
    const principal = `/dav/principals/${h.ada.id}/`;
    for (const path of ['/', '/dav', '/dav/', phone.home, 'inbox/', h.list]) {
      expect(
        (await phone.find(path, '<d:current-user-principal/>', '0')).map(({ text }) =>
          text('current-user-principal'),
        ),
      ).toEqual([principal]);
      expect(
        (await phone.send('OPTIONS', path, undefined, { authorization: '' })).headers.get('dav'),
      ).toContain('calendar-access');
    }
    expect((await phone.find(principal, '<c:calendar-home-set/>'))[0]!.text('calendar-home-set')).toBe(
      phone.home,
    );
    const found = await phone.find(phone.home, '<d:resourcetype/><a:unheard-of/>');
    expect(found.map(({ has, statusOf }) => [has('calendar'), statusOf('unheard-of')])).toEqual([
      [false, 404],
      [true, 404],
      [true, 404],
    ]);
  });

  it('takes an alias in any script, with its own token alone', async () => {
    const { phone, ada } = h;
    const tryWith = (headers: Record<string, string>) => phone.send('PROPFIND', '/dav/', undefined, headers);
    const refused = await tryWith(basic(ada.alias, TEST_PASSWORD));
    expect([refused.status, refused.headers.get('www-authenticate'), refused.text]).toEqual([
      401,
      expect.stringMatching(/^Basic .*API token/),
      expect.stringContaining('API token as the password'),
    ]);
    expect((await tryWith(basic(h.bob.alias, phone.token))).status).toBe(401);
    expect((await tryWith(basic(ada.alias, ada.client.token!))).status).toBe(401);
    await ada.run('updateUser', { id: ada.id, input: { alias: 'Ада電話' } });
    expect((await tryWith(basic('ада電話', phone.token))).status).toBe(207);
    await ada.run('updateUser', { id: ada.id, input: { alias: 'Zoë' } });
    expect((await tryWith(basic('Zoë', phone.token, 'latin1'))).status).toBe(207);
  });

  it('limits failures, and leaves the web sign-in open', async () => {
    const statuses = [];
    for (let count = 0; count < 11; count += 1)
      statuses.push(await h.phone.status('PROPFIND', '/dav/', undefined, basic(h.ada.alias, 'wrong')));
    expect(statuses).toEqual([...Array<number>(10).fill(401), 429]);
    await h.app.anonymous.signIn(h.ada.alias);
    h.clock.advance(16 * 60_000);
    expect(await h.phone.status('PROPFIND', '/dav/')).toBe(207);
  });

  it.each([
    ['MKCALENDAR', 'c:mkcalendar', ''],
    ['MKCOL', 'd:mkcol', '<d:resourcetype><d:collection/><c:calendar/></d:resourcetype>'],
  ])('makes a list by %s, which stays at its path with its properties', async (method, root, type) => {
    const { phone, ada } = h;
    const body = set(
      root,
      `${type}<d:displayname>A &lt;b&gt;</d:displayname><a:calendar-color>#FF0000</a:calendar-color>`,
    );
    expect(await phone.status(method, 'my%20own/', body)).toBe(201);
    expect(await phone.status(method, 'my%20own/', body)).toBe(405);
    const patch = set(
      'd:propertyupdate',
      '<d:displayname>Shed</d:displayname><x:odd xmlns:x="urn:x"><x:in>ü</x:in></x:odd>',
    );
    expect((await phone.multistatus('PROPPATCH', 'my%20own/', patch))[0]!.statusOf('odd')).toBe(200);
    const lists = await ada.run('todoLists');
    expect(lists.map(({ name }: any) => name)).toEqual(['Home', 'Shed']);
    await ada.run('renameTodoList', { id: lists[1].id, name: 'A ]]> & \u0007' });
    const { href, text } = (
      await phone.find(phone.home, '<d:displayname/><a:calendar-color/><odd xmlns="urn:x"/>')
    ).at(-1)!;
    expect([href, text('displayname'), text('calendar-color'), text('in')]).toEqual([
      `${phone.home}my%20own/`,
      'A ]]> & \uFFFD',
      '#FF0000',
      'ü',
    ]);
  });

  it('applies all of a PROPPATCH or none, and keeps a colour to its member', async () => {
    const patch = async (phone: Phone, other: string) => {
      const [response] = await phone.multistatus(
        'PROPPATCH',
        `${h.list}/`,
        set('d:propertyupdate', `<a:calendar-color>#00F</a:calendar-color>${other}`),
      );
      return response!.statusOf('calendar-color');
    };
    const colour = async (phone: Phone) =>
      (await phone.find(h.list, '<a:calendar-color/>'))[0]!.text('calendar-color');
    expect([
      await patch(h.bobs, '<d:displayname>Mine</d:displayname>'),
      await patch(h.bobs, '<d:sync-token/>'),
    ]).toEqual([424, 424]);
    expect(await patch(h.bobs, `<a:long>${'x'.repeat(40_000)}</a:long>`)).toBe(507);
    expect(await colour(h.bobs)).toBe('');
    await patch(h.bobs, '');
    expect([await colour(h.bobs), await colour(h.phone)]).toEqual(['#00F', '']);
  });

  it("puts a deleted calendar's todos into the trash, and lets a member leave by it", async () => {
    const { ada, phone, list } = h;
    const parentId = await ada.add('Parent', { listId: list });
    await ada.add('Child', { listId: list, parentId });
    await ada.add('Elsewhere', { listId: null, parentId });
    expect(await h.bobs.status('DELETE', `${list}/`)).toBe(204);
    expect([await h.bob.titles(), await ada.titles()]).toEqual([[], ['Parent', 'Child', 'Elsewhere']]);
    expect([
      await phone.status('DELETE', 'inbox/'),
      await phone.status('DELETE', `${list}/`),
      await phone.status('DELETE', `${list}/`),
    ]).toEqual([403, 204, 404]);
    expect([await ada.titles(), await ada.run('todoLists')]).toEqual([['Elsewhere'], []]);
    await ada.run('restoreTodo', { id: parentId });
    expect(await ada.titles()).toEqual(['Parent', 'Child', 'Elsewhere']);
  });

  it('keeps href, UID and id apart', async () => {
    const { phone, ada } = h;
    const taken = await h.bob.add('Private');
    await phone.put('inbox/a%25b@c.ics', vtodo('100%@example.org', 'SUMMARY:Odd'));
    await phone.put(`inbox/${taken}.ics`, vtodo(taken, 'SUMMARY:Same id'));
    expect(Object.keys(await phone.etags('inbox/'))).toEqual([
      `${phone.home}inbox/a%25b%40c.ics`,
      `${phone.home}inbox/${taken}.ics`,
    ]);
    expect(await phone.get('inbox/a%25b%40c.ics')).toContain('UID:100%@example.org');
    expect([await ada.titles(), await h.bob.titles()]).toEqual([['Odd', 'Same id'], ['Private']]);
    const clash = await phone.send('PUT', 'inbox/other.ics', vtodo('100%@example.org'));
    expect([clash.status, clash.text]).toEqual([
      409,
      expect.stringMatching(/no-uid-conflict><D:href>[^<]*a%25b%40c.ics/),
    ]);
    expect(await phone.status('PUT', 'inbox/a%25b@c.ics', vtodo('another'))).toBe(409);
  });

  it('takes a write without a condition, and refuses a stale one', async () => {
    const { phone } = h;
    const first = await phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:One'), { 'if-none-match': '*' });
    const second = await phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:Two'));
    expect([first.status, second.status]).toEqual([201, 204]);
    for (const condition of [{ 'if-match': first.etag! }, { 'if-none-match': '*' }] as Record<
      string,
      string
    >[])
      expect([
        await phone.status('PUT', 'inbox/a.ics', vtodo('a'), condition),
        await phone.status('DELETE', 'inbox/a.ics', undefined, condition),
      ]).toEqual([412, 412]);
    expect(await phone.status('PUT', 'inbox/b.ics', vtodo('b'), { 'if-match': '*' })).toBe(412);
    expect(await phone.status('GET', 'inbox/a.ics', undefined, { 'if-none-match': second.etag! })).toBe(304);
    expect(await h.ada.titles()).toEqual(['Two']);
    expect(await phone.status('DELETE', 'inbox/a.ics')).toBe(204);
    expect((await h.ada.run('trash')).totalCount).toBe(1);
  });

  it('gives an ETag for a PUT only if it serves those bytes, and the same one everywhere', async () => {
    const { phone } = h;
    const text = vtodo('a', 'SUMMARY:<b>&amp; ]]>');
    expect((await phone.put('inbox/a.ics', text.replaceAll('\r', ''))).etag).toBeNull();
    const { etag } = await phone.put('inbox/a.ics', text);
    const [got] = await phone.multiget('inbox/', [`${phone.home}inbox/a.ics`]);
    expect([got!.text('getetag'), got!.text('calendar-data')]).toEqual([etag, text]);
    expect(await phone.send('GET', 'inbox/a.ics')).toMatchObject({ etag, text });
    expect(await phone.send('HEAD', 'inbox/a.ics')).toMatchObject({ etag, text: '' });
    expect(Object.values(await phone.etags('inbox/'))).toEqual([etag]);
  });

  it('finds a todo however its href is written', async () => {
    const { phone, list } = h;
    await phone.put('inbox/a%40b.ics', vtodo('a'));
    const inbox = `${phone.home}inbox/`;
    const statusOf = async (href: string) => (await phone.multiget('inbox/', [href]))[0]!.status;
    for (const name of ['a%40b.ics', 'a@b.ics', '%61@b.ics', 'a@b.ics?x', '/a@b.ics'])
      expect([await statusOf(inbox + name), await statusOf(phone.origin + inbox + name)]).toEqual([200, 200]);
    for (const name of ['', '%', '..', 'x/a@b.ics', 'a@b.ics/x'])
      expect(await statusOf(inbox + name)).toBe(404);
    expect(await statusOf(`${phone.home}${list}/a@b.ics`)).toBe(404);
  });

  it('gives each todo of a long list once', async () => {
    const titles = Array.from({ length: 300 }, (_, index) => `Plant ${index}`);
    await h.ada.run('importTodos', { input: { file: btoa(titles.join('\n')), format: 'TODO_TXT' } });
    const titlesIn = (responses: { text: (name: string) => string }[]) =>
      responses.map(({ text }) => /SUMMARY:(.*)/.exec(text('calendar-data'))?.[1]);
    const synced = await h.phone.sync('inbox');
    expect(titlesIn(synced)).toEqual(titles);
    const hrefs = synced.map(({ href }) => href);
    expect(titlesIn(await h.phone.multiget('inbox/', hrefs)).sort()).toEqual(titles.toSorted());
    const sevens = '<c:prop-filter name="SUMMARY"><c:text-match>7</c:text-match></c:prop-filter>';
    expect(titlesIn(await h.phone.query('inbox/', sevens))).toEqual(
      titles.filter((title) => title.includes('7')),
    );
  });

  it('reports changes and deletions since a token, and refuses one that is stale', async () => {
    const { phone, ada, list } = h;
    for (const name of ['a', 'b', 'c'])
      await phone.put(`${list}/${name}.ics`, vtodo(name, `SUMMARY:${name}`));
    const [{ token }, inbox] = [await phone.sync(list), await phone.sync('inbox')];
    expect((await phone.find(list, '<d:sync-token/>', '0'))[0]!.text('sync-token')).toBe(token);
    const [a, b] = await ada.all();
    await ada.run('deleteTodo', { id: a.id });
    await ada.run('updateTodo', { id: b.id, input: { listId: null } });
    const since = await phone.sync(list, token);
    expect(since.map(({ href, status }) => [href.split('/').at(-1), status]).sort()).toEqual([
      ['a.ics', 404],
      ['b.ics', 404],
    ]);
    expect((await phone.sync('inbox', inbox.token)).map(({ text }) => text('calendar-data'))).toEqual([
      expect.stringContaining('UID:b'),
    ]);
    expect(await phone.sync(list, since.token)).toHaveLength(0);

    h.clock.advance(91 * DAY_MS);
    for (const stale of [token, inbox.token, 'nonsense'])
      expect(await phone.send('REPORT', list, syncBody(stale))).toMatchObject({
        status: 403,
        text: expect.stringContaining('valid-sync-token'),
      });
    expect(await phone.sync(list, since.token)).toHaveLength(0);
  });

  it('pages a sync for a client that sets a limit', async () => {
    const { phone, ada } = h;
    const drain = async (start: string) => {
      const sizes = [];
      for (let token = start; ;) {
        const page = await phone.sync('inbox', token, 2);
        sizes.push(page.map(({ status }) => status).join());
        token = page.token;
        if (page.at(-1)?.status !== 507) return { sizes, token };
      }
    };
    for (const title of 'abc') await ada.add(title);
    const first = await drain('');
    for (const title of 'def') await ada.add(title);
    expect([first.sizes, (await drain(first.token)).sizes]).toEqual(Array(2).fill(['200,200,507', '200']));
  });

  it("hides another user's todos, and says which lists can only be read", async () => {
    const { phone, bobs, list, ada } = h;
    await phone.put('inbox/secret.ics', vtodo('secret'));
    await phone.put(`${list}/a.ics`, vtodo('a'));
    const [{ id }] = await ada.all();
    const hrefs = [
      `${phone.home}inbox/secret.ics`,
      `${bobs.home}${list}/${id}.ics`,
      `${bobs.home}${list}/a.ics`,
    ];
    expect(
      Object.fromEntries(
        (await bobs.multiget(list, hrefs)).map(({ href, status }) => [hrefs.indexOf(href), status]),
      ),
    ).toEqual({ 0: 404, 1: 404, 2: 200 });
    expect([await bobs.status('GET', hrefs[0]!), await bobs.status('PROPFIND', phone.home)]).toEqual([
      404, 404,
    ]);

    const mayWrite = async (client: Phone) =>
      (await client.find(list, '<d:current-user-privilege-set/>', '0'))[0]!.has('write-content');
    expect(await mayWrite(bobs)).toBe(true);
    await ada.run('shareTodoList', { id: list, alias: h.bob.alias, role: 'VIEWER' });
    for (const client of [bobs, await Phone.of(ada, 'READ_TODOS')]) {
      expect(await mayWrite(client)).toBe(false);
      expect(await client.send('PUT', `${list}/b.ics`, vtodo('b'))).toMatchObject({
        status: 403,
        text: expect.stringContaining('need-privileges'),
      });
      expect(await client.status('DELETE', `${list}/a.ics`)).toBe(403);
      expect(
        await client.status('MOVE', `${list}/a.ics`, undefined, { destination: `${client.home}inbox/a.ics` }),
      ).toBe(403);
    }
    expect(await ada.titles()).toHaveLength(2);
  });

  it('filters by component, property, text and time', async () => {
    const { phone } = h;
    await phone.put('inbox/a.ics', vtodo('a', 'SUMMARY:Tea', 'DUE:20270110T090000Z'));
    await phone.put(
      'inbox/b.ics',
      vtodo('b', 'SUMMARY;LANGUAGE=de:Tee', 'DUE;VALUE=DATE:20270210', 'COMPLETED:20270101T000000Z'),
    );
    const found = async (inner: string, component?: string) =>
      (await phone.query('inbox/', inner, component)).map(({ href }) => href.at(-5)).join('');
    const property = (name: string, inner: string) =>
      found(`<c:prop-filter name="${name}">${inner}</c:prop-filter>`);
    expect([
      await found(''),
      await found('', 'VEVENT'),
      await property('COMPLETED', '<c:is-not-defined/>'),
      await property('SUMMARY', '<c:text-match negate-condition="yes">TEA</c:text-match>'),
      await property(
        'SUMMARY',
        '<c:param-filter name="LANGUAGE"><c:text-match>de</c:text-match></c:param-filter>',
      ),
      await found('<c:time-range start="20270201T000000Z"/>'),
      await found('<c:time-range end="20270201T000000Z"/>'),
    ]).toEqual(['ab', '', 'a', 'b', 'b', 'b', 'a']);
  });

  it('serves all of a list of 5,000', async () => {
    await h.ada.run('importTodos', {
      input: {
        ...file(Array.from({ length: 5000 }, (_, index) => `Todo ${index}`).join('\n')),
        listId: h.list,
      },
    });
    const hrefs = Object.keys(await h.bobs.etags(h.list));
    expect(hrefs).toHaveLength(5000);
    expect(
      new Set(
        (await h.bobs.multiget(h.list, hrefs)).map(
          ({ text }) => /SUMMARY:.*/.exec(text('calendar-data'))![0],
        ),
      ).size,
    ).toBe(5000);
  });

  const propfind = (inner: string) => `<d:propfind ${NS}><d:prop>${inner}</d:prop></d:propfind>`;
  it.each([
    ['PUT', 'inbox/a.ics', 'Buy milk', 403, 'valid-calendar-data'],
    ['PUT', 'inbox/a.ics', vtodo('a').slice(0, -20), 403, 'valid-calendar-data'],
    ['PUT', 'inbox/a.ics', vtodo('a', 'DUE:20270231'), 403, 'valid-calendar-data'],
    ['PUT', 'inbox/a.ics', Buffer.from(vtodo('a', 'SUMMARY:é'), 'latin1'), 403, 'valid-calendar-data'],
    ['PUT', 'inbox/a.ics', vtodo(''), 403, 'valid-calendar-object-resource'],
    [
      'PUT',
      'inbox/a.ics',
      calendarOf(...part('VTODO', 'UID:a'), ...part('VTODO', 'UID:b')),
      403,
      'valid-calendar-object-resource',
    ],
    ['PUT', 'inbox/a.ics', calendarOf(...part('VEVENT', 'UID:a')), 403, 'supported-calendar-component'],
    ['PUT', 'inbox/a.ics', vtodo('a', `DESCRIPTION:${'x'.repeat(100_001)}`), 403, 'max-resource-size'],
    ['PUT', 'inbox/a.ics', vtodo('a', `X-A:${'x'.repeat(2 ** 20)}`), 413, 'max-resource-size'],
    ['PUT', 'nowhere/a.ics', vtodo('a'), 409, 'No such calendar'],
    ['PUT', 'inbox/a%00.ics', vtodo('a'), 404, 'No such address'],
    ['PUT', 'inbox/', vtodo('a'), 405, 'collection'],
    ['PROPFIND', 'inbox/', '<d:propfind', 400, 'not XML'],
    ['PROPFIND', 'inbox/', `<!DOCTYPE a [<!ENTITY e "x">]>${propfind('&e;')}`, 400, 'entities'],
    ['PROPFIND', 'inbox/', propfind('<a>'.repeat(31) + '</a>'.repeat(31)), 400, 'nested'],
    ['PROPFIND', 'inbox/', propfind('<a b="/>">'.repeat(99) + '</a>'.repeat(99)), 400, 'nested'],
    ['PROPFIND', 'inbox/', propfind('<a/>'.repeat(201)), 400, '200 properties'],
    ['PROPPATCH', 'inbox/', set('d:propertyupdate', '<a:a>&#0;</a:a>'), 400, 'XML'],
    [
      'REPORT',
      'inbox/',
      `<c:calendar-multiget ${NS}>${'<d:href>a</d:href>'.repeat(10_001)}</c:calendar-multiget>`,
      403,
      'number-of-matches',
    ],
    ['REPORT', 'inbox/', `<c:free-busy-query ${NS}/>`, 403, 'supported-report'],
    ['REPORT', 'inbox/', queryBody('<c:time-range start="soon"/>'), 403, 'valid-filter'],
    ['MKCOL', 'plain/', undefined, 403, 'valid-resourcetype'],
    ['MKCALENDAR', 'inbox/below/', undefined, 403, 'calendar-collection-location-ok'],
    ['MKCALENDAR', 'long/', set('c:mkcalendar', `<a:a>${'x'.repeat(40_000)}</a:a>`), 403, 'properties'],
    [
      'MKCALENDAR',
      'events/',
      set(
        'c:mkcalendar',
        '<c:supported-calendar-component-set><c:comp name="VEVENT"/></c:supported-calendar-component-set>',
      ),
      403,
      'supported-calendar-component',
    ],
    ['MOVE', 'inbox/a.ics', undefined, 400, 'Destination'],
    ['COPY', 'inbox/a.ics', undefined, 405, 'not served'],
  ])('refuses a bad %s to %s, and changes nothing (%#)', async (method, path, body, status, said) => {
    expect(await h.phone.send(method, path, body)).toMatchObject({
      status,
      text: expect.stringContaining(said),
    });
    expect([await h.ada.titles(), (await h.ada.run('todoLists')).length]).toEqual([[], 1]);
  });
});

describe('CalDAV elsewhere', () => {
  it("writes its hrefs under a proxy's sub-path", async () => {
    await using app = await startApp('memory', {
      settings: { STRATA_PUBLIC_URL: 'https://example.org/todo' },
    });
    const phone = await Phone.of(await Person.on(app));
    await phone.put(`/todo${phone.home}inbox/a.ics`, vtodo('a'));
    expect((await phone.send('GET', '/.well-known/caldav')).headers.get('location')).toBe('/todo/dav/');
    expect(Object.keys(await phone.etags('inbox'))).toEqual([`/todo${phone.home}inbox/a.ics`]);
    expect(
      (await phone.multiget('inbox', [`https://example.org/todo${phone.home}inbox/a.ics`]))[0]!.status,
    ).toBe(200);
  });

  it('is served without sharing and reminders, and not at all when it is left out', async () => {
    const statusWith = async (features: Type[]) => {
      await using app = await startApp('memory', { features });
      return await (await Phone.of(await Person.on(app))).status('PUT', 'inbox/a.ics', vtodo('a'));
    };
    expect([await statusWith([CaldavModule]), await statusWith([ApiTokensModule, TodosModule])]).toEqual([
      201, 404,
    ]);
  });
});
