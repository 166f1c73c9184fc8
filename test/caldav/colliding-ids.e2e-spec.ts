import { file } from '../history/desk.js';
import { STORES } from '../support/stores.js';
import { household } from './household.js';
import { vtodo } from './phone.js';

describe.each(STORES)('a former member who imports the ids of deleted todos, on %s', (kind) => {
  const h = household(kind);
  let id: string;

  beforeEach(async () => {
    await h.phone.put(`${h.list}/a.ics`, vtodo('secret-uid', 'SUMMARY:Party'));
    [{ id }] = await h.ada.all('id');
    await h.ada.add('Cake', { parentId: id });
    await h.ada.run('updateTodo', { id, input: { notes: 'Soon' } });
    const exported = await h.bob.run('exportTodos', { format: 'JSON' });
    await h.ada.run('unshareTodoList', { id: h.list, userId: h.bob.id });
    await h.phone.edit(`${h.list}/a.ics`, 'LOCATION:The secret cellar');
    await h.ada.run('deleteTodo', { id });
    const listId = await h.bob.addList('Mine');
    await h.bob.run('importTodos', { input: { ...file(exported), listId } });
  });

  const served = async () => {
    const todos = await h.bob.all('id list { id }');
    expect(todos.map((todo) => todo.id)).toContain(id);
    return (await Promise.all(todos.map((todo) => h.bobs.get(`${todo.list.id}/${todo.id}.ics`)))).join('');
  };

  it("is served nothing that the list's owner wrote later", async () => {
    expect(await served()).not.toContain('cellar');
  });

  it('gets none of it by deleting and restoring their copy', async () => {
    await h.bob.run('deleteTodo', { id });
    await h.bob.run('restoreTodo', { id });
    expect(await served()).not.toContain('cellar');
  });

  it("does not overwrite the owner's object by writing their copy", async () => {
    const { list } = await h.bob.get(id);
    await h.bobs.edit(`${list.id}/${id}.ics`, 'LOCATION:The attic');
    await h.bob.run('deleteTodo', { id });
    await h.bob.run('emptyTrash');
    await h.ada.run('restoreTodo', { id });
    expect(await h.phone.get(`${h.list}/a.ics`)).toContain('LOCATION:The secret cellar');
  });

  it("gets none of it by moving their copy into another of the owner's lists", async () => {
    const listId = await h.ada.addList('Garden');
    await h.ada.share(listId, h.bob);
    await h.bob.run('updateTodo', { id, input: { listId } });
    expect(await served()).not.toContain('cellar');
  });

  it('takes none of it from the owner', async () => {
    await h.bob.run('deleteTodo', { id });
    await h.ada.run('restoreTodo', { id });
    expect(await h.phone.get(`${h.list}/a.ics`)).toContain('LOCATION:The secret cellar');
  });
});
