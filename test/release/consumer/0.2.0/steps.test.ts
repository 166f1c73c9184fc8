import assert from 'node:assert/strict';
import { it } from 'node:test';
import { okAsync } from 'neverthrow';
import {
  homeOf,
  inboxOf,
  Journal,
  Reverser,
  TODO_REPOSITORY,
  TodoAccess,
  TodoFiling,
  TodoMover,
  TodoReader,
  TodosModule,
  TodoTree,
  TodoView,
  TodoWriter,
  Trash,
  TrashService,
  AuthModule,
  type Grant,
  type Grants,
} from 'strata-server';
import { createTestingModule } from 'strata-server/testing';
import { kindOf, start, valueOf, type Server } from './support.js';

async function family({ ada, todos }: Server) {
  const parent = await valueOf(todos.create(ada, { title: 'Trip', tags: ['Travel'] }));
  return { parent, child: await valueOf(todos.create(ada, { title: 'Pack', parentId: parent.id })) };
}

await it('makes several steps of the writer one operation, which one undo takes back', async () => {
  await using server = await start();
  const { ada, todos, nest } = server;
  const writer = nest.get(TodoWriter);
  const { parent, child } = await family(server);
  const { id } = await server.operate(ada, (operation) =>
    writer
      .rewrite(operation, parent, { ...parent, title: 'Voyage' }, { kind: 'UPDATED' })
      .andThrough((todo) =>
        writer.changeBelow(operation, todo, (subtask) => ({ ...subtask, priority: 'LOW' })),
      )
      .andThen((todo) => writer.complete(operation, todo, { withSubtasks: true, at: 1000 })),
  );
  const stateOf = (todoId: string) =>
    valueOf(todos.get(ada, todoId).map((todo) => [todo.title, todo.priority, todo.completedAt]));
  assert.deepEqual(
    [await stateOf(parent.id), await stateOf(child.id)],
    [
      ['Voyage', 'NONE', 1000],
      ['Pack', 'LOW', 1000],
    ],
  );
  await server.undo(id);
  assert.deepEqual(
    [await stateOf(parent.id), await stateOf(child.id)],
    [
      ['Trip', 'NONE', null],
      ['Pack', 'NONE', null],
    ],
  );
  assert.deepEqual(await valueOf(nest.get(TodoTree).childIds(ada.id, [parent.id])), [child.id]);
});

await it("files a todo in another owner's list, and moves it there with its subtasks", async () => {
  await using server = await start();
  const { ada, bob, todos, operate, nest } = server;
  const [filing, mover] = [nest.get(TodoFiling), nest.get(TodoMover)];
  const [list, { parent, child }] = [await server.sharedList(), await family(server)];
  const ownerOfChild = async () => (await valueOf(todos.get(ada, child.id))).ownerId;

  const { id } = await operate(ada, (operation) =>
    filing
      .file(operation.actor, parent, { listId: list.id })
      .andThen((target) => mover.move(operation, parent, target, true)),
  );
  assert.equal(await ownerOfChild(), bob.id);
  await server.undo(id);
  assert.equal(await ownerOfChild(), ada.id);

  const back = await valueOf(todos.get(ada, parent.id));
  const { value: bytes } = await operate(ada, (operation) =>
    mover
      .partyOf(operation, back)
      .andThen(({ spots }) =>
        mover.atTheEnd(
          bob.id,
          spots.map((spot) => ({ ...spot, listId: list.id })),
        ),
      )
      .andThen((spots) => mover.handOver(operation, { from: ada.id, to: bob.id, spots })),
  );
  assert.ok(bytes > 0);
  assert.equal(await ownerOfChild(), bob.id);
});

await it('discards a todo with its subtasks, and restores them', async () => {
  await using server = await start();
  const { ada, todos, operate, nest } = server;
  const trash = nest.get(Trash);
  const { parent, child } = await family(server);
  const { value: deletion } = await operate(ada, (operation) => trash.discard(operation, parent, 'DELETED'));
  assert.equal(deletion.subtaskCount, 1);
  assert.deepEqual(
    (await valueOf(nest.get(TrashService).holding(child.id))).map(({ id }) => id),
    [deletion.id],
  );
  assert.equal(await kindOf(todos.get(ada, child.id)), 'NotFound');
  await operate(ada, (operation) => trash.restore(operation, deletion, 'RESTORED'));
  assert.equal((await valueOf(todos.get(ada, child.id))).parentId, parent.id);
});

await it('finds an operation in the journal, and reverses its entries', async () => {
  await using server = await start();
  const { ada, todos, operate, nest } = server;
  const journal = nest.get(Journal);
  const { parent } = await family(server);
  const { id } = await operate(ada, (operation) =>
    nest.get(TodoWriter).update(operation, parent, { title: 'Voyage' }),
  );
  const closing = await valueOf(journal.findClosing(ada.id, id));
  assert.ok(closing && closing.at > journal.expiry);
  assert.deepEqual([closing.kind, closing.todoId, closing.fields], ['UPDATED', parent.id, ['title']]);
  assert.equal((await valueOf(journal.entries.head(ada.id))).number, closing.number);

  const entries = await valueOf(journal.entries.fullEntries(ada.id, [closing.number, closing.number]));
  await operate(ada, (operation) => nest.get(Reverser).reverse(operation, entries));
  assert.equal((await valueOf(todos.get(ada, parent.id))).title, 'Trip');
});

await it("reads a user's own and shared todos as one", async () => {
  await using server = await start();
  const { ada, bob, todos, app, nest } = server;
  const [list, { parent }] = [await server.sharedList(), await family(server)];
  const shared = await valueOf(todos.create(bob, { title: 'Shared', listId: list.id }));
  const hidden = await valueOf(todos.create(bob, { title: 'Hidden' }));
  const reach = await valueOf(nest.get(TodoAccess).reachOf(ada));

  const view = new TodoView(app.get(TODO_REPOSITORY), reach);
  assert.equal(await valueOf(view.count({})), 3);
  assert.deepEqual(await valueOf(view.whole({ ids: [shared.id, hidden.id] })), [shared]);
  assert.deepEqual(
    await valueOf(view.skim({ ids: [parent.id] }, 10).andThen((skimmed) => view.fill(skimmed))),
    [parent],
  );
  assert.equal((await valueOf(view.countOpen([list.id]))).length, 1);
  const reader = new TodoReader(app.get(TODO_REPOSITORY), reach);
  assert.deepEqual(await valueOf(reader.within([shared.id, hidden.id, parent.id])), {
    todos: [shared, parent],
    covered: 3,
  });
});

await it("follows a host's own grants in place of sharing", async () => {
  await using server = await start(createTestingModule({ features: [AuthModule, TodosModule] }));
  const { ada, bob, todos, lists, nest } = server;
  const list = await valueOf(lists.create(bob, 'Team'));
  const todo = await valueOf(todos.create(bob, { title: 'Tea', listId: list.id }));
  assert.equal(await kindOf(todos.get(ada, todo.id)), 'NotFound');

  let grant: Grant = { ...homeOf(list), userId: ada.id, role: 'VIEWER', since: 0 };
  const grants: Grants = {
    to: (user) => okAsync({ grants: user === ada.id ? [grant] : [], shares: user === bob.id }),
    of: (homes) => okAsync(homes.some(({ listId }) => listId === list.id) ? [grant] : []),
  };
  const access = nest.get(TodoAccess);
  access.register(grants);
  assert.equal(await kindOf(todos.get(ada, todo.id)), 'Ok');
  assert.equal(await kindOf(todos.complete(ada, todo.id)), 'Forbidden');

  grant = { ...grant, role: 'EDITOR' };
  assert.equal(await kindOf(todos.complete(ada, todo.id)), 'Ok');
  const reach = await valueOf(access.locked(ada, (held) => okAsync(held)));
  assert.deepEqual(
    [reach.roleAt(todo), reach.writes(todo), reach.sees(inboxOf(bob.id))],
    ['EDITOR', true, false],
  );
  assert.deepEqual(await valueOf(access.writersOf(reach, todo)), [bob.id, ada.id]);
});
