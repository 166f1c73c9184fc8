import assert from 'node:assert/strict';
import { sendDav, type DavRequest } from '../../support/scenes.js';
import type { Household } from './household.js';

export const CALENDAR_TYPE = { 'content-type': 'text/calendar; charset=utf-8' };

/** Beside its summary, it has properties for which a todo has no field. */
export function vtodo(uid: string, summary: string, location = 'Town hall') {
  return [
    ...['BEGIN:VCALENDAR', 'VERSION:2.0', 'PRODID:-//Example//Phone//EN', 'BEGIN:VTODO', `UID:${uid}`],
    ...['DTSTAMP:20250312T090000Z', `SUMMARY:${summary}`, 'DUE:20250501T100000Z', 'CATEGORIES:Errands'],
    ...[
      `LOCATION:${location}`,
      'GEO:52.37;4.89',
      'ATTACH:https://files.example/form.pdf',
      'X-PHONE-COLOUR:teal',
    ],
    ...['BEGIN:VALARM', 'ACTION:DISPLAY', 'DESCRIPTION:Soon', 'TRIGGER:-PT15M', 'END:VALARM'],
    ...['END:VTODO', 'END:VCALENDAR', ''],
  ].join('\r\n');
}

export function syncReport(token: string) {
  return `<sync-collection xmlns="DAV:"><sync-token>${token}</sync-token><sync-level>1</sync-level><prop><getetag/></prop></sync-collection>`;
}

const NEW_CALENDAR = `<C:mkcalendar xmlns="DAV:" xmlns:C="urn:ietf:params:xml:ns:caldav"><set><prop><displayname>Errands</displayname><calendar-color xmlns="http://apple.com/ns/ical/">#FF8800</calendar-color></prop></set></C:mkcalendar>`;

export async function writeCaldav({ url, users, mutate, create }: Household) {
  const { token } = await mutate('dave', 'createApiToken(name: "Phone") { token }');
  const home = `/dav/calendars/${users.dave.user.id}/`;
  const calendar = `${home}errands/`;

  async function send(method: string, path: string, rest: Partial<DavRequest> = {}) {
    const reply = await sendDav(url, token, { alias: 'dave', method, path, ...rest });
    assert.ok(reply.status < 300, `${method} ${path}: ${reply.status} ${reply.body}`);
    return reply;
  }
  /** Gives the entry that the write left in the history. */
  async function put(name: string, summary: string, location?: string) {
    const body = vtodo(`${name}@phone.example`, summary, location);
    await send('PUT', `${calendar}${name}.ics`, { headers: CALENDAR_TYPE, body });
    const { nodes } = await users.dave.run('{ activity(first: 1) { nodes { operationId todoId } } }');
    return nodes[0] as { operationId: string; todoId: string };
  }
  async function syncToken() {
    const { body } = await send('REPORT', calendar, { body: syncReport('') });
    return /sync-token>([^<]+)</.exec(body)![1]!;
  }

  await send('MKCALENDAR', calendar, { body: NEW_CALENDAR });
  const kept = await put('kept', 'Register the move');
  await put('edited', 'Collect the parcel');
  await put('deleted', 'Return the books', 'Library');
  const trashed = await put('trashed', 'Pay the fine', 'Police station');
  const earlierToken = await syncToken();

  const edited = await put('edited', 'Collect both parcels', 'Post office');
  const created = await put('created', 'Vote');
  const { nodes } = await users.dave.run(
    '{ todos(filter: { search: "books" }) { nodes { id list { id } } } }',
  );
  await send('DELETE', `${calendar}deleted.ics`);
  await mutate('dave', `deleteTodo(id: "${trashed.todoId}")`);
  const plain = await create('dave', 'Made in the app', `listId: "${nodes[0].list.id}"`);

  const syncTokens = { earlier: earlierToken, latest: await syncToken() };
  return { token, home, calendar, syncTokens, kept, edited, created, trashed, plain, deletedId: nodes[0].id };
}
