import assert from 'node:assert/strict';
import { randomUUID } from 'node:crypto';
import { it } from 'node:test';
import { Module, type Type } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import { errAsync } from 'neverthrow';
import {
  extrasOf,
  GameService,
  GamesModule,
  Journal,
  JOURNAL_REPOSITORY,
  limitExceeded,
  MemoryJournalRepository,
  MemoryStore,
  MemoryTodoListRepository,
  MemoryTodoRepository,
  MemoryTrashRepository,
  MemoryUsageRepository,
  Quota,
  Reverser,
  STORE,
  TODO_LIST_REPOSITORY,
  TODO_REPOSITORY,
  TodoAccess,
  TodoEditor,
  TodoEvents,
  TodoFiling,
  TodoMover,
  TodoService,
  TodoWriter,
  Trash,
  TRASH_REPOSITORY,
  TrashService,
  UndoService,
  USAGE_REPOSITORY,
  type Actor,
  type TodoRepository,
  type Token,
  type UserId,
} from 'strata-server';
import { coreProviders, createTestingModule, memoryRepositories, todoProviders } from 'strata-server/testing';
import { kindOf, start, valueOf, type Server } from './support.js';

/** Passes each call on to the target, and notes the name of its method. */
function noting<Target extends object>(target: Target, called: Set<string>): Target {
  return new Proxy(target, {
    get(_, name) {
      const member: unknown = Reflect.get(target, name);
      if (typeof member !== 'function') return member;
      return (...values: unknown[]) => {
        called.add(String(name));
        return Reflect.apply(member, target, values);
      };
    },
  });
}

/** Takes a todo through an edit and its undo, a move to another owner, and the trash. */
async function live(server: Server) {
  const { ada, todos, adaClient } = server;
  const list = await server.sharedList();
  const { id } = await valueOf(todos.create(ada, { title: 'Tea', tags: ['Drink'] }));
  await valueOf(todos.create(ada, { title: 'Milk', parentId: id }));
  const operationId = randomUUID();
  await valueOf(todos.update(ada, id, { title: 'Green tea' }, null, { operationId }));
  await server.undo(operationId);
  await valueOf(todos.update(ada, id, { listId: list.id }));
  await valueOf(todos.remove(ada, id));
  await valueOf(server.nest.get(TrashService).restore(ada, id));
  assert.deepEqual(
    (await adaClient.request('{ todos { nodes { title list { name } } } tags { tag } }')).data,
    {
      todos: { nodes: ['Tea', 'Milk'].map((title) => ({ title, list: { name: 'Shared' } })) },
      tags: [{ tag: 'Drink' }],
    },
  );
}

function assertCalled(called: Set<string>, names: readonly string[]) {
  assert.deepEqual(
    names.filter((name) => !called.has(name)),
    [],
  );
}

function startWith<Repository>(token: Token<Repository>, factory: (store: MemoryStore) => Repository) {
  return start(
    createTestingModule()
      .overrideProvider(token)
      .useFactory({ factory, inject: [STORE] }),
  );
}

/** A repository with the required methods alone, which knows of no facets. */
function plain(inner: TodoRepository): TodoRepository {
  return {
    find: (owner, id) => inner.find(owner, id),
    findMany: (owner, ids) => inner.findMany(owner, ids),
    findBySources: (owner, sources) => inner.findBySources(owner, sources),
    childrenOf: (owner, parents) => inner.childrenOf(owner, parents),
    list: (owner, criteria, order, slice) => inner.list(owner, criteria, order, slice),
    count: (owner, criteria) => inner.count(owner, criteria),
    countOpen: (owner, lists) => inner.countOpen(owner, lists),
    lastPosition: (owner) => inner.lastPosition(owner),
    takenIds: (ids) => inner.takenIds(ids),
    insert: (todos) => inner.insert(todos.map((todo) => ({ ...todo, facets: null }))),
    update: (todo, version) => inner.update({ ...todo, facets: null }, version),
    setPosition: (owner, id, position) => inner.setPosition(owner, id, position),
    clearList: (owner, list, now) => inner.clearList(owner, list, now),
    remove: (owner, id) => inner.remove(owner, id),
  };
}

await it('works on a todo repository without extras, and refuses a reminder that it would drop', async () => {
  const called = new Set<string>();
  await using server = await startWith(TODO_REPOSITORY, (store) =>
    noting(plain(new MemoryTodoRepository(store)), called),
  );
  await live(server);
  assertCalled(called, ['insert', 'update', 'remove', 'list']);
  const { id } = await server.adaClient.run(
    'mutation { createTodo(input: { title: "Go", due: { date: "2030-01-01" } }) { id } }',
  );
  const { errors } = await server.adaClient.request(
    `mutation { setReminders(todoId: "${id}", minutesBefore: [0]) { id } }`,
  );
  assert.equal(errors?.[0]?.extensions?.code, 'CONFLICT');
});

await it('uses the extras of a todo repository that has them', async () => {
  const called = new Set<string>();
  await using server = await startWith(TODO_REPOSITORY, (store) => {
    const inner = new MemoryTodoRepository(store);
    return { ...plain(inner), extras: noting(extrasOf(inner), called) };
  });
  await live(server);
  assertCalled(called, ['skim', 'tagUses']);
});

const REPOSITORIES: [Token<object>, new (store: MemoryStore) => object, string[]][] = [
  [TODO_REPOSITORY, MemoryTodoRepository, ['insert', 'update']],
  [TODO_LIST_REPOSITORY, MemoryTodoListRepository, ['insert']],
  [JOURNAL_REPOSITORY, MemoryJournalRepository, ['append', 'findClosing', 'fullEntries', 'markUndone']],
  [TRASH_REPOSITORY, MemoryTrashRepository, ['insert', 'findByTodo', 'remove']],
  [USAGE_REPOSITORY, MemoryUsageRepository, ['add']],
];

for (const [token, Repository, methods] of REPOSITORIES) {
  await it(`writes through a wrapper around ${Repository.name}`, async () => {
    const called = new Set<string>();
    await using server = await startWith(token, (store) => noting(new Repository(store), called));
    await live(server);
    assertCalled(called, methods);
  });
}

const SERVICES: [Type<object>, string[]][] = [
  [TodoEvents, ['announce']],
  [Quota, ['charge']],
  [Journal, ['append', 'findClosing']],
  [TodoAccess, ['locked', 'reachOf']],
  [TodoEditor, ['run', 'runOnce', 'edit']],
  [TodoWriter, ['create', 'update']],
  [TodoFiling, ['file']],
  [TodoMover, ['move']],
  [Trash, ['discard', 'restore']],
  [Reverser, ['reverse']],
];

for (const [Service, methods] of SERVICES) {
  await it(`calls a host's subclass of ${Service.name}`, async () => {
    const called = new Set<string>();
    class Subclass extends Service {
      constructor(...dependencies: unknown[]) {
        super(...dependencies);
        return noting(this, called);
      }
    }
    await using server = await start(createTestingModule().overrideProvider(Service).useClass(Subclass));
    await live(server);
    assertCalled(called, methods);
  });
}

await it("refuses a todo that a host's quota has no room for", async () => {
  const quota: Pick<Quota, 'charge'> = { charge: () => errAsync(limitExceeded('quota', 'Full.')) };
  await using server = await start(createTestingModule().overrideProvider(Quota).useValue(quota));
  assert.equal(await kindOf(server.todos.create(server.ada, { title: 'Tea' })), 'LimitExceeded');
  assert.deepEqual(await server.adaClient.run('{ todos { totalCount } }'), { totalCount: 0 });
});

await it("serves a host's module in place of one of Strata's", async () => {
  @Module({ providers: [{ provide: GameService, useValue: 'no games' }] })
  class NoGamesModule {}
  await using server = await start(
    createTestingModule().overrideModule(GamesModule).useModule(NoGamesModule),
  );
  assert.equal(server.nest.get(GameService), 'no games');
  assert.equal((await server.adaClient.request('{ games { totalCount } }')).data, undefined);
  await live(server);
});

await it('builds the services of todos from plain providers, with no module', async () => {
  const module = await Test.createTestingModule({
    providers: [
      TodoService,
      TrashService,
      UndoService,
      Reverser,
      ...todoProviders(),
      ...coreProviders(),
      ...memoryRepositories(),
    ],
  }).compile();
  try {
    const actor: Actor = { id: randomUUID() as UserId, role: 'MEMBER', timeZone: 'UTC' };
    const [todos, operationId] = [module.get(TodoService), randomUUID()];
    const { id } = await valueOf(todos.create(actor, { title: 'Tea' }));
    await valueOf(todos.remove(actor, id, { operationId }));
    assert.equal(await valueOf(module.get(UndoService).undo(actor, operationId)), true);
    assert.equal((await valueOf(todos.get(actor, id))).title, 'Tea');
  } finally {
    await module.close();
  }
});
