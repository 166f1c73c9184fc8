import {
  ExportService,
  ImportService,
  TodoFilesModule,
  USER_REPOSITORY,
  type UserId,
} from '../../src/index.js';
import { Housekeeping } from '../../src/platform/background/housekeeping.js';
import { DAY_MS } from '../../src/platform/time/clock.js';
import { value } from '../../src/testing/contracts/contract.js';
import { file } from '../history/desk.js';
import { Person } from '../sharing/person.js';
import { startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { part, Phone, vtodo } from './phone.js';

const alarm = (note: string) =>
  part('VALARM', 'ACTION:DISPLAY', 'TRIGGER;VALUE=DATE-TIME:20270201T090000Z', `X-NOTE:${note}`);
const lastOperation = async (person: Person) => (await person.run('activity')).nodes[0].operationId;
const exportOf = (person: Person, listId?: string): Promise<string> =>
  person.run('exportTodos', { format: 'JSON', listId });
const importInto = async (person: Person, text: string, input = {}): Promise<string[]> =>
  (await person.run('importTodos', { input: { ...file(text), ...input } })).warnings.map(
    ({ message }: { message: string }) => message,
  );
const fileOf = (todos: object[], version = 3) => JSON.stringify({ format: 'strata', version, todos });

describe.each(STORES)('what only CalDAV holds, on %s', (kind) => {
  const h = household(kind, { STRATA_QUOTA_MB: '1' });
  const largeObject = (uid: string) => vtodo(uid, `X-A:${'x'.repeat(600_000)}`);
  const large = (uid: string) => h.phone.status('PUT', `inbox/${uid}.ics`, largeObject(uid));
  const servedTo = async (phone: Phone, calendar: string) =>
    (await Promise.all(Object.keys(await phone.etags(calendar)).map((href) => phone.get(href)))).join('');

  describe('in history and undo', () => {
    it('shows a dropped location, and puts it back under a new ETag', async () => {
      const text = vtodo('a', 'SUMMARY:Tea', 'LOCATION:Shed');
      await h.phone.put('inbox/a.ics', text);
      const { etag } = await h.phone.edit('inbox/a.ics', 'LOCATION');
      expect((await h.ada.activity()).slice(0, 2)).toEqual(['UPDATED Tea icalendar', 'CREATED Tea']);
      await h.ada.undo(await lastOperation(h.ada));
      const reply = await h.phone.send('GET', 'inbox/a.ics');
      expect(reply.text).toBe(text);
      expect(reply.etag).not.toBe(etag);
      expect((await h.ada.activity())[0]).toBe('UNDONE Tea icalendar');
    });

    it('does not show a PUT that changes only fields of the todo', async () => {
      const id = await h.ada.add('Tea', { due: { date: '2027-01-09' } });
      await h.phone.edit(`inbox/${id}.ics`, 'SUMMARY:Coffee', 'SEQUENCE:2');
      expect((await h.ada.activity()).slice(0, 2)).toEqual(['UPDATED Coffee title', 'CREATED Tea']);
    });

    it('refuses an undo while a later PUT stands, even that of the creation', async () => {
      const operations: string[] = [];
      for (const place of ['Shed', 'Attic', 'Cellar']) {
        await h.phone.put('inbox/a.ics', vtodo('a', `LOCATION:${place}`));
        operations.push(await lastOperation(h.ada));
      }
      for (const operationId of operations.slice(0, 2))
        expect(await h.ada.code('undo', { operationId })).toBe('CONFLICT');
      for (const operationId of operations.reverse()) await h.ada.undo(operationId);
      expect(await h.ada.titles()).toEqual([]);
    });

    it('takes back the first PUT of a todo that was made elsewhere, and keeps a later title', async () => {
      const id = await h.ada.add('Tea');
      await h.phone.edit(`inbox/${id}.ics`, 'LOCATION:Shed');
      const operationId = await lastOperation(h.ada);
      await h.phone.edit(`inbox/${id}.ics`, 'SUMMARY:Coffee');
      await h.ada.undo(operationId);
      const text = await h.phone.get(`inbox/${id}.ics`);
      expect(text).toContain('SUMMARY:Coffee');
      expect(text).not.toContain('Shed');
    });

    it('takes back a PUT that moved the todo to another owner', async () => {
      await h.bobs.put('inbox/a.ics', vtodo('a', 'LOCATION:Shed'));
      await h.bobs.put(`${h.list}/b.ics`, vtodo('a', 'LOCATION:Attic'));
      await h.bob.undo(await lastOperation(h.ada));
      expect(await h.bobs.get('inbox/a.ics')).toContain('LOCATION:Shed');
      expect(await h.phone.etags(h.list)).toEqual({});
    });

    it("keeps each person's own alarms", async () => {
      const path = `${h.list}/a.ics`;
      await h.phone.put(path, vtodo('a', ...alarm('ada')));
      await h.bobs.put(path, vtodo('a', ...alarm('first')));
      await h.bobs.put(path, vtodo('a', ...alarm('second')));
      await h.bob.undo(await lastOperation(h.bob));
      expect((await h.bobs.get(path)).match(/X-NOTE:\w+/g)).toEqual(['X-NOTE:first']);
      expect((await h.phone.get(path)).match(/X-NOTE:\w+/g)).toEqual(['X-NOTE:ada']);
    });
  });

  describe('in the quota', () => {
    it('is given back as soon as the trash is emptied', async () => {
      await large('a');
      await h.phone.send('DELETE', 'inbox/a.ics');
      expect(await large('b')).toBe(507);
      await h.ada.run('emptyTrash');
      expect([await large('b'), await large('c')]).toEqual([201, 507]);
    });

    it('is given back as soon as the creation is undone', async () => {
      await large('a');
      await h.ada.undo(await lastOperation(h.ada));
      expect([await large('b'), await large('c')]).toEqual([201, 507]);
    });

    it('passes to the new owner in a move', async () => {
      await h.bobs.put('inbox/a.ics', largeObject('a'));
      const [{ id }] = await h.bob.all('id');
      await h.bob.run('updateTodo', { id, input: { listId: h.list } });
      expect([await large('b'), await h.bobs.status('PUT', 'inbox/b.ics', largeObject('b'))]).toEqual([
        507, 201,
      ]);
    });

    it('is charged for an import, and given back by its undo', async () => {
      const text = (uid: string) => fileOf([{ title: uid, icalendar: largeObject(uid) }]);
      await importInto(h.ada, text('a'));
      expect(await h.ada.code('importTodos', { input: file(text('b')) })).toBe('LIMIT_EXCEEDED');
      await h.ada.undo(await lastOperation(h.ada));
      expect(await large('b')).toBe(201);
    });

    it('is given back when the deletion expires', async () => {
      await large('a');
      await h.phone.send('DELETE', 'inbox/a.ics');
      h.clock.advance(31 * DAY_MS);
      await h.app.get(Housekeeping).sweepAll();
      expect([await large('b'), await large('c')]).toEqual([201, 507]);
    });
  });

  describe('in the JSON export', () => {
    it("goes to another account with its UID and its parent, and without anyone else's alarms", async () => {
      await h.bobs.put(`${h.list}/a.ics`, vtodo('a', 'SUMMARY:Tea', ...alarm('bob')));
      await h.phone.put(`${h.list}/a.ics`, vtodo('a', 'SUMMARY:Tea', 'LOCATION:Shed', ...alarm('ada')));
      await h.bobs.put(`${h.list}/b.ics`, vtodo('b', 'SUMMARY:Cup', 'RELATED-TO:a', ...alarm('bob')));
      const text = await exportOf(h.ada);
      expect(JSON.parse(text).version).toBe(3);
      expect(text).not.toContain('X-NOTE:bob');

      const eve = await Person.on(h.app);
      const listId = await eve.addList('Home');
      expect(await importInto(eve, text)).toEqual([]);
      expect(await servedTo(await Phone.of(eve), listId)).toBe(await servedTo(h.phone, h.list));
    });

    it('is streamed as it is exported', async () => {
      await large('a');
      await h.bobs.put('inbox/b.ics', largeObject('b'));
      const listId = await h.bob.addList('His');
      await h.bob.share(listId, h.ada);
      await h.bobs.put(`${listId}/b.ics`, largeObject('b'));
      await h.ada.add('Plain');
      const ada = (await h.app.get(USER_REPOSITORY).find(h.ada.id as UserId))._unsafeUnwrap()!;
      let streamed = '';
      await value(h.app.get(ExportService).stream(ada, 'JSON', async (piece) => void (streamed += piece)));
      expect(streamed.length).toBeGreaterThan(1_200_000);
      expect(streamed === (await exportOf(h.ada))).toBe(true);
    });

    it('warns of an object that cannot be kept, also on a dry run', async () => {
      await h.phone.put('inbox/a.ics', vtodo('a'));
      const objects = ['Nonsense', vtodo('a'), vtodo('b'), vtodo('b', 'LOCATION:Shed')];
      const text = fileOf(objects.map((icalendar) => ({ title: 'Tea', icalendar })));
      for (const dryRun of [true, false])
        expect(await importInto(h.ada, text, { dryRun })).toEqual([
          expect.stringContaining('is not iCalendar'),
          expect.stringContaining('has its UID. The same goes for 1 more'),
        ]);
      expect(await h.ada.titles()).toHaveLength(5);
    });

    it("leaves a todo in the owner's trash alone when a member imports its id", async () => {
      const id = await h.ada.add('Tea', { listId: h.list });
      const text = await exportOf(h.bob);
      await h.ada.run('updateTodo', { id, input: { listId: null } });
      await h.phone.edit(`inbox/${id}.ics`, 'LOCATION:Shed');
      await h.ada.run('deleteTodo', { id });
      await importInto(h.bob, text, { listId: h.list });
      expect(await servedTo(h.bobs, h.list)).not.toContain('Shed');
      await h.ada.run('restoreTodo', { id });
      expect(await h.phone.get(`inbox/${id}.ics`)).toContain('LOCATION:Shed');
    });

    it('carries a rotation to those who may write in the list, and warns of the others', async () => {
      const eve = await Person.on(h.app);
      await h.ada.share(h.list, eve);
      const repeat = { due: { date: '2027-01-04' }, recurrence: { rule: 'FREQ=WEEKLY' } };
      const id = await h.ada.add('Bins', { listId: h.list, ...repeat });
      expect(JSON.parse(await exportOf(h.ada)).version).toBe(1);
      await h.ada.run('assignTodo', { id, userIds: [h.ada.id, eve.id, h.bob.id] });
      await h.ada.run('completeTodo', { id });
      const text = await exportOf(h.ada);
      expect(JSON.parse(text)).toMatchObject({
        version: 3,
        todos: [{ assignee: eve.alias, rotation: [h.ada.alias, eve.alias, h.bob.alias] }],
      });

      await h.ada.run('deleteTodo', { id });
      await h.ada.run('shareTodoList', { id: h.list, alias: eve.alias, role: 'VIEWER' });
      expect(await importInto(h.ada, text)).toEqual([expect.stringContaining(`assigned to "${eve.alias}"`)]);
      expect(await h.ada.all('notes assignee { id } rotation { id }')).toEqual([
        {
          notes: `Assigned to: ${eve.alias}`,
          assignee: { id: h.bob.id },
          rotation: [{ id: h.ada.id }, { id: h.bob.id }],
        },
      ]);
    });

    it('warns of both on a server without CalDAV and sharing', async () => {
      await using app = await startApp(kind, { features: [TodoFilesModule] });
      const { user } = await app.signUp();
      const actor = (await value(app.get(USER_REPOSITORY).find(user.id as UserId)))!;
      const text = fileOf([{ title: 'Tea', assignee: user.alias, icalendar: vtodo('a') }]);
      expect(await value(app.get(ImportService).import(actor, Buffer.from(text)))).toMatchObject({
        imported: 1,
        warnings: [
          { message: expect.stringContaining('cannot be assigned') },
          { message: expect.stringContaining('without CalDAV') },
        ],
      });
    });

    it('treats the members of version 3 as unknown in an earlier version', async () => {
      await importInto(h.ada, fileOf([{ title: 'Tea', assignee: h.ada.alias }], 2));
      expect(await h.ada.all('notes assignee { id }')).toEqual([
        { notes: `assignee: ${h.ada.alias}`, assignee: null },
      ]);
    });
  });
});
