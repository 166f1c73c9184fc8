import { randomUUID } from 'node:crypto';
import { household } from '../caldav/household.js';
import { NS, vtodo } from '../caldav/phone.js';
import { Person } from '../sharing/person.js';
import { STORES } from '../support/stores.js';
import { CONTENT } from './desk.js';
import { Follower } from './follower.js';

describe.each(STORES)('lists in the history, on %s', (kind) => {
  const h = household(kind);
  const names = async (person = h.ada) => (await person.run('todoLists')).map(({ name }: any) => name);
  const members = async () =>
    (await h.ada.client.run('{ todoLists { members { player { alias } role accepted } } }'))[0].members;
  const lastOperation = async () => (await h.ada.run('activity', { withLists: true })).nodes[0].operationId;

  it('shows them only to a client that asks', async () => {
    await h.ada.run('renameTodoList', { id: h.list, name: 'House' });
    await h.ada.add('Tea');
    await h.ada.run('deleteTodoList', { id: h.list });
    await h.ada.undo(await lastOperation());
    expect(await h.ada.activity()).toEqual(['CREATED Tea']);
    expect(await h.ada.activity({ withLists: true })).toEqual([
      'UNDONE House',
      'DELETED House',
      'CREATED Tea',
      'UPDATED House name',
      'CREATED Home',
    ]);
  });

  it('creates, renames and deletes once, however often each is sent', async () => {
    const twice = async (name: string, variables: object) => {
      const sent = { ...variables, operationId: randomUUID() };
      const first = await h.ada.run(name, sent);
      expect(await h.ada.run(name, sent)).toEqual(first);
      return { first, sent };
    };
    const { first, sent } = await twice('createTodoList', { name: 'Work' });
    expect(await h.ada.code('createTodoList', { ...sent, name: 'Other' })).toBe('CONFLICT');
    await twice('renameTodoList', { id: first.id, name: 'Office' });
    expect(await names()).toEqual(['Home', 'Office']);
    await twice('deleteTodoList', { id: first.id });
    expect(await h.ada.code('deleteTodoList', { id: first.id, operationId: randomUUID() })).toBe('NOT_FOUND');
    expect(await names()).toEqual(['Home']);
  });

  it("takes a client's id, unless any list or user has it", async () => {
    const id = randomUUID();
    expect((await h.bob.run('createTodoList', { id: id.toUpperCase(), name: 'Mine' })).id).toBe(id);
    const codes = [id, h.list, h.ada.id, 'nonsense'].map((id) =>
      h.bob.code('createTodoList', { id, name: 'X' }),
    );
    expect(await Promise.all(codes)).toEqual(['CONFLICT', 'CONFLICT', 'CONFLICT', 'BAD_USER_INPUT']);
  });

  it('undoes a renaming, unless the list has been renamed again', async () => {
    const first = await h.ada.named('renameTodoList', { id: h.list, name: 'House' });
    const second = await h.ada.named('renameTodoList', { id: h.list, name: 'Flat' });
    expect(await h.ada.code('undo', { operationId: first })).toBe('CONFLICT');
    await h.ada.undo(second);
    await h.ada.undo(first);
    expect(await names(h.bob)).toEqual(['Home']);
  });

  it('undoes a creation, unless the list is in use', async () => {
    const id = randomUUID();
    const operationId = await h.ada.named('createTodoList', { id, name: 'Work' });
    const added = await h.ada.named('createTodo', { input: { title: 'Tea', listId: id } });
    expect(await h.ada.code('undo', { operationId })).toBe('CONFLICT');
    await h.ada.undo(added);
    await h.ada.undo(operationId);
    expect(await names()).toEqual(['Home']);
  });

  it('brings a deleted list back with its todos, members, invitations and turns', async () => {
    const cy = await Person.on(h.app);
    await h.ada.run('shareTodoList', { id: h.list, alias: cy.alias, role: 'VIEWER' });
    const id = await h.ada.add('Bins', { listId: h.list });
    for (let count = 0; count < 60; count += 1)
      await h.ada.add(`Step ${count}`, { listId: h.list, parentId: id });
    await h.ada.run('assignTodo', { id, userIds: [h.bob.id, h.ada.id] });
    const state = async () => [
      await h.bob.all(`${CONTENT} assignee { id } rotation { id }`),
      await members(),
    ];
    const before = await state();
    const follower = new Follower();
    await follower.expectToCatchUp(h.bob, 0);

    const operationId = await h.ada.named('deleteTodoList', { id: h.list });
    await follower.expectToCatchUp(h.bob, 0);
    expect(follower.held.size).toBe(0);
    await h.ada.undo(operationId);

    expect(await state()).toEqual(before);
    await follower.expectToCatchUp(h.bob, 0);
    expect(follower.held.size).toBe(61);
  });

  it('leaves out a member who has been deleted since', async () => {
    const id = await h.ada.add('Bins', { listId: h.list });
    await h.ada.run('assignTodo', { id, userIds: [h.bob.id] });
    const operationId = await h.ada.named('deleteTodoList', { id: h.list });
    await h.bob.run('deleteUser', { id: h.bob.id });
    await h.ada.undo(operationId);
    expect(await members()).toHaveLength(1);
    expect(await h.ada.get(id)).toMatchObject({ list: { id: h.list }, assignee: null });
  });

  it('brings nothing back if one of its todos has moved on', async () => {
    const id = await h.ada.add('Bins', { listId: h.list });
    const operationId = await h.ada.named('deleteTodoList', { id: h.list });
    await h.ada.run('updateTodo', { id, input: { listId: await h.ada.addList('Work') } });
    expect(await h.ada.code('undo', { operationId })).toBe('CONFLICT');
    expect([await names(), await names(h.bob)]).toEqual([['Work'], []]);
  });

  it('brings a calendar back at its address, with its colour, objects and members', async () => {
    const colour = '<a:calendar-color>#123456</a:calendar-color>';
    await h.phone.send(
      'MKCALENDAR',
      'garden/',
      `<c:mkcalendar ${NS}><d:set><d:prop>${colour}</d:prop></d:set></c:mkcalendar>`,
    );
    await h.phone.put('garden/a.ics', vtodo('a', 'SUMMARY:Dig', 'LOCATION:Shed'));
    const [{ list }] = await h.ada.all();
    await h.ada.share(list.id, h.bob);

    expect(await h.phone.status('DELETE', 'garden/')).toBe(204);
    await h.ada.undo(await lastOperation());

    expect(await h.phone.get('garden/a.ics')).toContain('LOCATION:Shed');
    const asked = `<d:propfind ${NS}><d:prop><a:calendar-color/></d:prop></d:propfind>`;
    expect((await h.phone.send('PROPFIND', 'garden/', asked, { depth: '0' })).text).toContain('#123456');
    expect(await h.bob.titles()).toEqual(['Dig']);
  });
});
