import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { it } from 'node:test';
import { errAsync, okAsync } from 'neverthrow';
import {
  conflict,
  homeOf,
  neverStale,
  Quota,
  TODO_LIST_REPOSITORY,
  TODO_REPOSITORY,
  TodoEvents,
  USAGE_REPOSITORY,
  withFacet,
  type Operation,
  type Todo,
  type TodoId,
  type TodoList,
  type TodoListId,
} from 'strata-server';
import { kindOf, start, valueOf } from './support.js';

await it('stores, records and announces what an operation inserts, and undoes it', async () => {
  await using server = await start();
  const { ada, todos, operate, nest } = server;
  const model = await valueOf(todos.create(ada, { title: 'Tea' }));
  const copy: Todo = { ...model, id: randomUUID() as TodoId, position: model.position + 1 };
  const feed = nest.get(TodoEvents).watch(ada);
  const next = feed.next();

  const { id } = await operate(ada, (operation) => operation.insert([copy], 'IMPORTED'));
  assert.deepEqual((await next).value, { kind: 'CREATED', todoId: copy.id });
  await feed.return();
  assert.deepEqual(await server.history(), ['IMPORTED', 'CREATED']);
  assert.equal(
    await kindOf(server.editor.run(ada, (operation) => operation.insert([copy], null))),
    'Conflict',
  );
  assert.equal(await server.undo(id), true);
  assert.equal(await kindOf(todos.get(ada, copy.id)), 'NotFound');
});

await it('saves the next version, refuses a stale one, and charges a rewrite to the quota', async () => {
  await using server = await start();
  const { ada, todos, editor, operate, app } = server;
  const usage = () => valueOf(app.get(USAGE_REPOSITORY).add(ada.id, 0));
  const todo = await valueOf(todos.create(ada, { title: 'Tea' }));
  const raise = (operation: Operation) =>
    operation.save(todo, { ...todo, priority: 'HIGH' }, { kind: 'UPDATED' });
  const { value: saved } = await operate(ada, (operation) => raise(operation).mapErr(neverStale));
  assert.deepEqual([saved.version, saved.priority], [2, 'HIGH']);
  assert.equal(await kindOf(editor.run(ada, raise)), 'Conflict');

  const before = await usage();
  const { id } = await operate(ada, (operation) =>
    operation.rewrite(saved, { ...saved, notes: 'x'.repeat(100) }, { kind: 'UPDATED' }),
  );
  assert.equal(await usage(), before + 100);
  await server.undo(id);
  assert.equal(await usage(), before);
  await operate(ada, (operation) => operation.charge(ada.id, 7));
  await valueOf(server.nest.get(Quota).refund(ada.id, 2));
  assert.equal(await usage(), before + 5);
});

await it('rolls all of an operation back when a later step fails', async () => {
  await using server = await start();
  const { ada, todos, editor } = server;
  const todo = await valueOf(todos.create(ada, { title: 'Tea' }));
  const failing = editor.run(ada, (operation) =>
    operation
      .rewrite(todo, { ...todo, title: 'Coffee' }, { kind: 'UPDATED' })
      .andThen(() => errAsync(conflict('No.'))),
  );
  assert.equal(await kindOf(failing), 'Conflict');
  assert.deepEqual(await valueOf(editor.get(ada, todo.id)), todo);
  assert.deepEqual(await server.history(), ['CREATED']);
});

await it('runs an operation once, and answers a retry from its outcome', async () => {
  await using server = await start();
  const operationId = randomUUID();
  const send = (argument: number) =>
    server.editor.runOnce(
      server.ada,
      { operationId, call: ['count', argument] },
      (operation) => {
        operation.outcome = argument;
        return okAsync('first');
      },
      (outcome) => okAsync(`again ${String(outcome)}`),
    );
  assert.deepEqual(
    [await valueOf(send(1)), await valueOf(send(1)), await kindOf(send(2))],
    ['first', 'again 1', 'Conflict'],
  );
});

await it('edits one todo at its expected version, for its writers alone', async () => {
  await using server = await start();
  const { ada, bob, editor } = server;
  const { id } = await valueOf(server.todos.create(ada, { title: 'Tea' }));
  const star = (todo: Todo, operation: Operation) =>
    operation
      .rewrite(todo, withFacet(todo, 'stars', 3), { kind: 'UPDATED' })
      .andThrough((saved) => editor.checkKept(saved, 'facets'));
  assert.equal(await kindOf(editor.edit(ada, { id, expected: 9, call: ['star'] }, star)), 'Conflict');
  assert.equal(await kindOf(editor.edit(bob, { id, call: ['star'] }, star)), 'NotFound');
  assert.deepEqual((await valueOf(editor.edit(ada, { id, expected: 1, call: ['star'] }, star))).facets, {
    stars: 3,
  });
  assert.equal(
    (await server.operate(ada, (operation) => editor.getToChange(operation, id))).value.version,
    2,
  );
});

await it('shifts a todo without a new version, and relinks one without a line in the history', async () => {
  await using server = await start();
  const { ada, todos, operate } = server;
  const parent = await valueOf(todos.create(ada, { title: 'Trip' }));
  const child = await valueOf(todos.create(ada, { title: 'Pack', parentId: parent.id }));
  const { id } = await operate(ada, (operation) => operation.shift(parent, 5));
  assert.deepEqual(await valueOf(todos.get(ada, parent.id)), { ...parent, position: 5 });
  await server.undo(id);
  assert.deepEqual(await valueOf(todos.get(ada, parent.id)), parent);

  const before = await server.history();
  await operate(ada, (operation) => operation.relink(child, null));
  assert.equal((await valueOf(todos.get(ada, child.id))).parentId, null);
  assert.deepEqual(await server.history(), before);
});

await it('records writes that a host has made through the repository itself', async () => {
  await using server = await start();
  const { ada, todos, operate } = server;
  const repository = server.app.get(TODO_REPOSITORY);
  const todo = await valueOf(todos.create(ada, { title: 'Tea' }));
  const changed = { ...todo, title: 'Tee', version: 2 };
  const { id } = await operate(ada, (operation) =>
    repository
      .update(changed, 1)
      .andThen(() => operation.record(operation.difference(todo, changed, { kind: 'UPDATED' }))),
  );
  await server.undo(id);
  assert.equal((await valueOf(todos.get(ada, todo.id))).title, 'Tea');

  await operate(ada, (operation) =>
    repository
      .remove(ada.id, todo.id)
      .andThen(() => operation.record([operation.removed(todo, { kind: 'DELETED' })])),
  );
  await operate(ada, (operation) =>
    repository.insert([todo]).andThen(() => operation.record([operation.added(todo, { kind: 'RESTORED' })])),
  );
  assert.deepEqual(await server.history(), ['RESTORED', 'DELETED', 'UNDONE', 'UPDATED', 'CREATED']);
});

await it('announces a list that an operation added, and removes it on undo', async () => {
  await using server = await start();
  const { ada, lists, operate } = server;
  const model = await valueOf(lists.create(ada, 'Home'));
  const list: TodoList = { ...model, id: randomUUID() as TodoListId, name: 'Work' };
  const feed = server.nest.get(TodoEvents).watchLists(ada);
  const first = feed.next();
  const { id } = await operate(ada, (operation) =>
    server.app
      .get(TODO_LIST_REPOSITORY)
      .insert(list)
      .andThen(() => operation.listAdded(list)),
  );
  assert.equal((await first).value.id, ada.id);
  const second = feed.next();
  await operate(ada, (operation) => {
    operation.announcements.listChanged(homeOf(list));
    return okAsync();
  });
  assert.equal((await second).value.id, ada.id);
  await feed.return();
  await server.undo(id);
  assert.deepEqual(await valueOf(lists.all(ada)), [model]);
});

await it('drops an assignee who may not write where the todo is', async () => {
  await using server = await start();
  const { ada, adaClient, todos } = server;
  const { id } = await valueOf(todos.create(ada, { title: 'Tea', listId: (await server.sharedList()).id }));
  await adaClient.run(`mutation { assignTodo(id: "${id}", userIds: ["${ada.id}"]) { id } }`);
  const todo = await valueOf(todos.get(ada, id));
  const assignmentOf = async (one: Todo) =>
    (await server.operate(ada, (operation) => operation.assignable(one))).value.assignment;
  assert.ok(await assignmentOf(todo));
  assert.equal(await assignmentOf({ ...todo, listId: null }), null);
});
