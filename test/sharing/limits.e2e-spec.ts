import { SqlStore } from '../../src/platform/database/sql/sql-store.js';
import { TODO_REPOSITORY, TodosModule } from '../../src/index.js';
import { MemoryTodoRepository } from '../../src/features/todos/storage/todo.memory-repository.js';
import { createTestingModule, GraphqlClient } from '../../src/testing/index.js';
import { valuesOf } from '../model/documents.js';
import { codeOf, serve, startApp } from '../support/app.js';
import { emptyStore, SQL_STORES } from '../support/stores.js';
import { Person } from './person.js';

it("counts storage against the list's owner", async () => {
  await using app = await startApp('memory', { settings: { STRATA_QUOTA_MB: '1' } });
  const [ada, bob] = [await Person.on(app), await Person.on(app)];
  const listId = await ada.addList('Home');
  await ada.share(listId, bob);
  const notes = 'x'.repeat(100_000);
  const add = (who: Person, input = {}) => who.code('createTodo', { input: { title: 'T', notes, ...input } });
  for (let count = 0; count < 9; count += 1) await add(bob, { listId });
  const id = await bob.add('T', { listId, notes: notes.slice(10_000) });
  expect([await add(bob, { listId }), await add(ada), await add(bob)]).toEqual([
    'LIMIT_EXCEEDED',
    'LIMIT_EXCEEDED',
    'OK',
  ]);
  await bob.run('updateTodo', { id, input: { listId: null } });
  // The owner's trash keeps a copy of a todo that an editor takes.
  expect(await add(ada, { notes: notes.slice(10_000) })).toBe('LIMIT_EXCEEDED');
  await ada.run('emptyTrash');
  expect(await add(ada, { notes: notes.slice(10_000) })).toBe('OK');
});

it('takes 100 members in a list, and 200 open invitations from one user', async () => {
  await using app = await startApp('memory');
  const ada = await Person.on(app);
  const aliases = [];
  for (let count = 0; count <= 100; count += 1) aliases.push((await Person.on(app)).alias);
  const share = (id: string, alias: string) =>
    ada.client.request(
      'mutation ($id: ID!, $alias: String!) { shareTodoList(id: $id, alias: $alias) { id } }',
      { id, alias },
    );
  const lists = [await ada.addList('A'), await ada.addList('B'), await ada.addList('C')];
  for (const id of lists.slice(0, 2))
    for (const alias of aliases.slice(1)) expect(await codeOf(share(id, alias))).toBe('OK');
  const refusals = [await share(lists[0], aliases[0]), await share(lists[2], aliases[0])];
  expect(refusals.map(({ errors }) => errors?.[0]?.extensions?.limit)).toEqual(['members', 'invitations']);
});

it.each(SQL_STORES)('reads a page of 20 shared lists in as many queries as of 2, on %s', async (kind) => {
  await using app = await startApp(kind);
  const bob = await Person.on(app);
  async function queriesWith(more: number) {
    for (let count = 0; count < more; count += 1) {
      const owner = await Person.on(app);
      const listId = await owner.addList('L');
      await owner.add('Subtask', { listId, parentId: await owner.add('Parent', { listId }) });
      await owner.share(listId, bob);
    }
    const select = jest.spyOn(SqlStore.prototype, 'select');
    for (const orderBy of valuesOf('TodoOrder')) await bob.run('todos', { orderBy });
    const { length } = select.mock.calls;
    select.mockRestore();
    return length;
  }
  const few = await queriesWith(2);
  expect([await queriesWith(18), (await bob.titles()).length]).toEqual([few, 40]);
});

it('keeps members and turns while sharing is left out, and shows a list to its owner alone', async () => {
  const settings = { DATABASE_URL: await emptyStore('sqlite') };
  await using all = await startApp('memory', { settings });
  await using without = await startApp('memory', { settings, features: [TodosModule] });
  const [ada, bob] = [await Person.on(all), await Person.on(all)];
  const listId = await ada.addList('Home');
  await ada.share(listId, bob);
  const id = await ada.add('Bins', { listId });
  await ada.run('assignTodo', { id, userIds: [bob.id] });
  const rename = (who: Person) =>
    codeOf(
      new GraphqlClient(without.url, who.client.token).request(
        `mutation { updateTodo(id: "${id}", input: { title: "U" }) { id } }`,
      ),
    );
  expect([await rename(bob), await rename(ada)]).toEqual(['NOT_FOUND', 'OK']);
  expect(await bob.get(id)).toMatchObject({ title: 'U', assignee: { id: bob.id } });
});

it('refuses an assignment that the store would drop', async () => {
  class OwnRepository extends MemoryTodoRepository {}
  await using app = await serve(
    createTestingModule().overrideProvider(TODO_REPOSITORY).useClass(OwnRepository),
  );
  const [ada, bob] = [await Person.on(app), await Person.on(app)];
  const listId = await ada.addList('Home');
  await ada.share(listId, bob);
  const id = await ada.add('Bins', { listId });
  const todos = app.get(TODO_REPOSITORY);
  const find = todos.find.bind(todos);
  jest
    .spyOn(todos, 'find')
    .mockImplementation((...key) => find(...key).map((todo) => todo && { ...todo, assignment: undefined }));
  expect([
    await ada.code('assignTodo', { id, userIds: [bob.id] }),
    await ada.code('quickAddTodo', { text: `Tea @${bob.alias} +Home` }),
    await ada.titles(),
  ]).toEqual(['CONFLICT', 'CONFLICT', ['Bins']]);
});
