import assert from 'node:assert/strict';
import { it } from 'node:test';
import { errAsync, okAsync } from 'neverthrow';
import {
  storeUnavailable,
  TodoWriter,
  TrashService,
  withFacet,
  type TodoStep,
  type TodoWatcher,
} from 'strata-server';
import { kindOf, start, valueOf, type Server } from './support.js';

function watch({ editor, ada }: Server, concerns: TodoWatcher['concerns'] = () => true) {
  const heard: string[] = [];
  const describe = ({ before, after, kind }: TodoStep) =>
    `${kind ?? 'unlisted'}: ${before?.title ?? '-'} > ${after?.title ?? '-'}`;
  editor.watch({
    concerns,
    follow: (steps, by) =>
      okAsync(heard.push(...steps.map((step) => describe(step) + (by === ada.id ? '' : ' by Bob')))),
    invited: (user, list) =>
      okAsync(heard.push(`${user === ada.id ? 'Ada' : 'Bob'} is invited to ${list.name}`)),
  });
  return heard;
}

await it('tells a watcher of each step in the life of a todo', async () => {
  await using server = await start();
  const { ada, bob, todos } = server;
  const heard = watch(server);
  const { id } = await valueOf(todos.create(ada, { title: 'Tea', listId: (await server.sharedList()).id }));
  await valueOf(todos.update(bob, id, { title: 'Chai' }));
  await valueOf(todos.complete(ada, id));
  await valueOf(todos.reopen(ada, id));
  await valueOf(todos.remove(ada, id));
  await valueOf(server.nest.get(TrashService).restore(ada, id));
  assert.deepEqual(heard, [
    'Ada is invited to Shared',
    'CREATED: - > Tea',
    'UPDATED: Tea > Chai by Bob',
    'COMPLETED: Chai > Chai',
    'REOPENED: Chai > Chai',
    'DELETED: Chai > -',
    'RESTORED: - > Chai',
  ]);
});

await it('gives a watcher only the steps that concern it, also those of an import and of a host', async () => {
  await using server = await start();
  const { ada, todos, adaClient } = server;
  const heard = watch(server, ({ after }) => after?.title === 'Tea');
  const coffee = await valueOf(todos.create(ada, { title: 'Coffee' }));
  await adaClient.run(
    `mutation { importTodos(input: { file: "${btoa('Tea\nMilk')}", format: TODO_TXT }) { imported } }`,
  );
  await server.operate(ada, (operation) => {
    operation.passed({ before: coffee, after: { ...coffee, title: 'Tea' }, kind: 'MOVED' });
    return operation.record([]);
  });
  assert.deepEqual(heard, ['unlisted: - > Tea', 'MOVED: Coffee > Tea']);
});

await it('rolls a write back when a watcher fails', async () => {
  await using server = await start();
  server.editor.watch({ concerns: () => true, follow: () => errAsync(storeUnavailable('down')) });
  assert.equal(await kindOf(server.todos.create(server.ada, { title: 'Tea' })), 'StoreUnavailable');
  assert.deepEqual(await server.adaClient.run('{ todos { totalCount } }'), { totalCount: 0 });
});

await it("keeps a facet through an edit, undo, the trash and a move to another owner's list", async () => {
  await using server = await start();
  const { ada, bob, todos, operate, nest } = server;
  const writer = nest.get(TodoWriter);
  const { value: todo } = await operate(ada, (operation) =>
    writer.create(operation, { title: 'Tea' }, (draft) => withFacet(draft, 'stars', 3)),
  );
  const facets = async () => (await valueOf(todos.get(ada, todo.id))).facets;

  const { id } = await operate(ada, (operation) =>
    writer.update(operation, todo, {}, false, (draft) => withFacet(draft, 'stars', 5)),
  );
  assert.deepEqual(await facets(), { stars: 5 });
  assert.deepEqual(await server.adaClient.run('{ activity(first: 1) { nodes { fields } } }'), {
    nodes: [{ fields: ['stars'] }],
  });
  await server.undo(id);
  assert.deepEqual(await facets(), { stars: 3 });

  await valueOf(todos.update(ada, todo.id, { title: 'Chai' }));
  await valueOf(todos.remove(ada, todo.id));
  await valueOf(nest.get(TrashService).restore(ada, todo.id));
  assert.deepEqual(await facets(), { stars: 3 });

  const moved = await valueOf(todos.update(ada, todo.id, { listId: (await server.sharedList()).id }));
  assert.deepEqual([moved.ownerId, await facets()], [bob.id, { stars: 3 }]);
});
