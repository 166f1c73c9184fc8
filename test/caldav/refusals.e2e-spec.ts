import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { calendarOf, part, vtodo } from './phone.js';

const PATH = 'inbox/a.ics';

describe.each(STORES)('conditions and refusals of CalDAV on %s', (kind) => {
  const h = household(kind);

  it.each([
    ['VALARM must be inside', [...part('VTODO', 'UID:a'), ...part('VALARM', 'TRIGGER:-PT5M')]],
    ['only occurrences with a RECURRENCE-ID', part('VTODO', 'UID:a', 'RECURRENCE-ID:20270104T090000Z')],
    ['no VFREEBUSY', part('VFREEBUSY', 'UID:a')],
  ])('names the cause: %s', async (cause, lines) => {
    const { status, text } = await h.phone.send('PUT', PATH, calendarOf(...lines));
    expect([status, text]).toEqual([403, expect.stringContaining(cause)]);
  });

  it.each([
    ['([ETAG])', 204],
    ['(["other"])', 412],
    ['(Not [ETAG])', 412],
    ['(["other"]) ([W/ETAG])', 204],
    ['(<urn:uuid:lock> [ETAG])', 412],
    ['(Not <DAV:no-lock> [ETAG])', 204],
    ['<HOMEinbox/a.ics> ([ETAG])', 204],
    ['<HOMEinbox/b.ics> ([ETAG])', 400],
    ['(<urn:x-strata:sync:abc>)', 400],
    ['ETAG', 400],
  ])('answers a PUT with If: %s by %i', async (condition, status) => {
    const { etag } = await h.phone.put(PATH, vtodo('a', 'SUMMARY:Old'));
    const headers = { if: condition.replace('ETAG', etag!).replace('HOME', h.phone.home) };
    expect(await h.phone.status('PUT', PATH, vtodo('a', 'SUMMARY:New'), headers)).toBe(status);
    expect(await h.ada.titles()).toEqual([status === 204 ? 'New' : 'Old']);
  });

  it('holds every method to an If header, or refuses it', async () => {
    await h.phone.put(PATH, vtodo('a'));
    const headers = { if: '(["other"])', destination: `${h.phone.home}inbox/b.ics`, depth: '0' };
    const send = (method: string, path: string) => h.phone.status(method, path, undefined, headers);
    for (const method of ['GET', 'DELETE', 'MOVE']) expect(await send(method, PATH)).toBe(412);
    for (const method of ['PROPFIND', 'PROPPATCH', 'DELETE']) expect(await send(method, h.list)).toBe(412);
    expect([await send('MKCALENDAR', 'new/'), await send('PROPFIND', PATH)]).toEqual([412, 400]);
  });
});
