import assert from 'node:assert/strict';
import type { DavRequest } from '../../support/scenes.js';
import type { Additions } from '../history/additions.js';
import { CALENDAR_TYPE, syncReport, vtodo } from '../history/caldav.js';
import type { Script } from './script.js';

const PROPERTIES = `<propfind xmlns="DAV:"><prop><displayname/><sync-token/><getetag/><getctag xmlns="http://calendarserver.org/ns/"/><calendar-color xmlns="http://apple.com/ns/ical/"/></prop></propfind>`;

export async function syncing(script: Script, { caldav, shared }: Additions) {
  const { home, calendar, syncTokens, kept, edited, created, trashed, plain, deletedId } = caldav;
  async function send(name: string, status: number, request: Omit<DavRequest, 'alias'>, loosely?: true) {
    const answer = await script.act(name, { dav: { alias: 'dave', ...request }, loosely });
    assert.equal(answer.status, status, name);
    return answer;
  }
  const get = (name: string) => ({ method: 'GET', path: `${calendar}${name}.ics` });
  const mutate = (name: string, field: string) => script.ask(name, 'dave', `mutation { ${field} }`);

  for (const [name, path] of Object.entries({ home, calendar, 'shared list': `${home}${shared}/` }))
    await send(`the listing of the ${name}`, 207, {
      method: 'PROPFIND',
      path,
      headers: { depth: '1' },
      body: PROPERTIES,
    });
  for (const [age, token] of Object.entries({ ...syncTokens, empty: '' }))
    await send(`a sync from the ${age} token`, 207, {
      method: 'REPORT',
      path: calendar,
      body: syncReport(token),
    });
  const { etag } = await send('the body and ETag of a todo from a phone', 200, get('kept'));
  await send('the body and ETag of an edited todo', 200, get('edited'));
  await send('the body and ETag of a todo from the app', 200, get(plain));
  await send('a todo that has not changed', 304, { ...get('kept'), headers: { 'if-none-match': etag } });
  await send('a todo in the trash', 404, get('trashed'), true);

  await mutate('restoring what the app deleted', `restoreTodo(id: "${trashed.todoId}") { title reminders }`);
  await send('the properties of what the app deleted', 200, get('trashed'), true);
  await mutate('restoring what the phone deleted', `restoreTodo(id: "${deletedId}") { title reminders }`);
  await send('the properties of what the phone deleted', 200, get('deleted'), true);
  await mutate('undoing a PUT that edited', `undo(operationId: "${edited.operationId}")`);
  await send('the properties after that undo', 200, get('edited'), true);
  await mutate('undoing a PUT that created', `undo(operationId: "${created.operationId}")`);
  await send('the todo after that undo', 404, get('created'), true);

  const body = vtodo('kept@phone.example', 'Register the move today');
  const put = { ...get('kept'), method: 'PUT', headers: { ...CALENDAR_TYPE, 'if-match': etag }, body };
  await send('a PUT with the recorded ETag', 204, put, true);
  await send('a PUT with that ETag once it is stale', 412, put, true);
  await mutate('an edit in the app', `updateTodo(id: "${kept.todoId}", input: { priority: HIGH }) { title }`);
  await send('the properties after both edits', 200, get('kept'), true);
}
