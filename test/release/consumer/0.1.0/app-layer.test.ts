import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Injectable } from '@nestjs/common';
import { Test } from '@nestjs/testing';
import {
  AppLayer,
  AttemptService,
  AuthService,
  ChallengeService,
  CLOCK,
  EVENT_BUS,
  ExportService,
  GameService,
  IDS,
  ImportService,
  LeaderboardService,
  LOGGER,
  PASSWORD_HASHER,
  ProgressService,
  RANDOM,
  RegistrationService,
  SessionService,
  TODO_LIST_REPOSITORY,
  TODO_REPOSITORY,
  TodoListService,
  TodoOrderService,
  TodoQueryService,
  TodoService,
  UNIT_OF_WORK,
  USER_REPOSITORY,
  UserService,
  type Actor,
  type Clock,
  type Page,
  type PageRequest,
  type Player,
  type Todo,
  type TodoRepository,
} from 'strata-server';
import { Inject, Layer, type Runtime } from 'strata-server/layer';
import { TEST_PASSWORD, TestClock } from 'strata-server/testing';
import { MapDatabase } from './store/database.js';
import { todoRepository } from './store/todos.js';
import { newActor, useMemoryStore, valueOf } from '../support.js';

useMemoryStore();

await it('provides the services of accounts', async () => {
  await using runtime = await valueOf(AppLayer.build());
  await valueOf(runtime.get(RegistrationService).ensureAdmin(TEST_PASSWORD));
  const { token, user } = await valueOf(runtime.get(AuthService).signIn('admin', TEST_PASSWORD, '127.0.0.1'));
  const player: Player | undefined = await valueOf(runtime.get(UserService).playerByAlias('ADMIN'));
  const account = await valueOf(runtime.get(USER_REPOSITORY).findAccount(user.id));

  assert.equal(player?.id, user.id);
  assert.equal((await valueOf(runtime.get(SessionService).authenticate(token)))?.role, 'ADMIN');
  assert.ok(await runtime.get(PASSWORD_HASHER).verify(TEST_PASSWORD, account?.passwordHash));
});

await it('provides the services and repositories of todos', async () => {
  await using runtime = await valueOf(AppLayer.build());
  const ada = await newActor(runtime.app);
  const list = await valueOf(runtime.get(TodoListService).create(ada, 'Home'));
  await valueOf(runtime.get(ImportService).import(ada, Buffer.from('Milk'), { format: 'TODO_TXT' }));
  const tea = await valueOf(runtime.get(TodoService).create(ada, { title: 'Tea', listId: list.id }));
  await valueOf(runtime.get(TodoOrderService).move(ada, tea.id));
  const request: PageRequest = { first: 1 };
  const page: Page<Todo> = await valueOf(
    runtime.get(TodoQueryService).page(ada, { ...request, orderBy: 'POSITION' }),
  );

  assert.deepEqual([page.nodes[0]?.title, page.hasNextPage, await valueOf(page.count())], ['Tea', true, 2]);
  assert.match((await valueOf(runtime.get(ExportService).export(ada, 'CSV'))).join(''), /Tea[^]*Milk/);
  assert.equal(await valueOf(runtime.get(TODO_REPOSITORY).count(ada.id, { listId: list.id })), 1);
  assert.deepEqual(await valueOf(runtime.get(TODO_LIST_REPOSITORY).all(ada.id)), [list]);
});

await it('provides the services of practice and games', async () => {
  await using runtime = await valueOf(AppLayer.build());
  const ada = await newActor(runtime.app);
  const { id, valueA, valueB } = await valueOf(runtime.get(ChallengeService).createNext(ada, 'EASY'));
  await valueOf(runtime.get(AttemptService).answer(ada, id, valueA * valueB));
  const rows = await valueOf(runtime.get(LeaderboardService).top({ period: 'ALL_TIME', first: 1 }));
  const game = await valueOf(runtime.get(GameService).create(ada, { computer: 'PERFECT', piece: 'CROSS' }));

  assert.equal(rows[0]?.points, 10);
  assert.equal((await valueOf(runtime.get(ProgressService).knowledgeOf(ada.id))).turns, 1);
  assert.deepEqual((await valueOf(runtime.get(GameService).play(ada, game.id, 1))).moves, [1, 5]);
});

await it('provides the clock, ids, randomness, the logger, the bus and the unit of work', async () => {
  await using runtime = await valueOf(AppLayer.build());
  const [bus, heard] = [runtime.get(EVENT_BUS), [] as unknown[]];
  const stop = bus.listen('host', (message) => heard.push(message));
  await valueOf(runtime.get(UNIT_OF_WORK).run('host', () => bus.publish('host', 'hello')));
  stop();

  assert.deepEqual(heard, ['hello']);
  assert.ok(Math.abs(runtime.get(CLOCK).now() - Date.now()) < 60_000);
  assert.match(runtime.get(IDS).next(), /^[\da-f-]{36}$/);
  assert.ok(runtime.get(RANDOM).next() < 1);
  assert.equal(typeof runtime.get(LOGGER).info, 'function');
});

await it('becomes a Nest module whose providers can be overridden', async () => {
  const [clock, todos] = [new TestClock(), todoRepository(new MapDatabase())];
  const module = await Test.createTestingModule({ imports: [AppLayer.toModule()] })
    .overrideProvider(CLOCK)
    .useValue(clock)
    .overrideProvider(TODO_REPOSITORY)
    .useValue(todos)
    .compile();
  try {
    const ada = await newActor(module);
    const { id } = await valueOf(module.get(TodoService).create(ada, { title: 'Tea' }));
    assert.equal((await valueOf(todos.find(ada.id, id)))?.createdAt, clock.now());
  } finally {
    await module.close();
  }
});

await it('feeds a layer of its own', async () => {
  @Injectable()
  class Jotter {
    constructor(
      private readonly todos: TodoService,
      @Inject(TODO_REPOSITORY) private readonly repository: TodoRepository,
    ) {}

    jotAndCount(actor: Actor) {
      return this.todos.create(actor, { title: 'Tea' }).andThen(() => this.repository.count(actor.id, {}));
    }
  }
  await using runtime = await valueOf(AppLayer.andTo(Layer.fromClass(Jotter)).build());
  const ada = await newActor(runtime.app);
  await valueOf(runtime.get(TodoService).create(ada, { title: 'Milk' }));
  assert.equal(await valueOf(runtime.get(Jotter).jotAndCount(ada)), 2);
});

await it('fits the type of a layer that needs nothing', async () => {
  const layer: Layer<never, { readonly message: string }, TodoService | Clock> = AppLayer;
  await using runtime: Runtime<TodoService | Clock> = await valueOf(layer.build());
  assert.ok(runtime.get(TodoService) instanceof TodoService);
});

await it('fails with a value that names a bad setting', async () => {
  process.env.DATABASE_URL = 'nonsense';
  try {
    assert.match((await AppLayer.build())._unsafeUnwrapErr().message, /DATABASE_URL/);
  } finally {
    useMemoryStore();
  }
});

await it('draws its graph', () => {
  assert.match(AppLayer.toMermaid(), /^flowchart LR\n[^]*TodoService[^]* --> /);
});
