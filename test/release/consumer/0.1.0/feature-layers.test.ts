import assert from 'node:assert/strict';
import { it } from 'node:test';
import { Test } from '@nestjs/testing';
import {
  AppLayer,
  AuthModule,
  AuthService,
  ChallengeService,
  ChallengesModule,
  CLOCK,
  ExportService,
  GameService,
  GamesModule,
  TODO_REPOSITORY,
  TodoFilesModule,
  TodoService,
  TodosModule,
  UserService,
  UsersModule,
  type Actor,
  type TodoRepository,
} from 'strata-server';
import { Layer, token } from 'strata-server/layer';
import { TestClock } from 'strata-server/testing';
import { newActor, useMemoryStore, valueOf } from '../support.js';

useMemoryStore();

const TEA = { title: 'Tea' };
const COMPUTER = { computer: 'RANDOM', piece: 'CROSS' } as const;

async function assertKeepsTodos(todos: TodoService, actor: Actor) {
  const { id } = await valueOf(todos.create(actor, TEA));
  assert.equal((await valueOf(todos.get(actor, id))).title, 'Tea');
}

async function assertPlays(games: GameService, actor: Actor) {
  const { id } = await valueOf(games.create(actor, COMPUTER));
  assert.equal((await valueOf(games.play(actor, id, 5))).moves.length, 2);
}

await it('feeds AppLayer to UsersModule', async () => {
  await using runtime = await valueOf(AppLayer.to(UsersModule).build());
  const ada = await newActor(runtime.app);
  assert.equal((await valueOf(runtime.get(UserService).get(ada, ada.id))).alias, 'ada');
});

await it('feeds AppLayer to AuthModule', async () => {
  await using runtime = await valueOf(AppLayer.to(AuthModule).build());
  const signedIn = await valueOf(
    runtime.get(AuthService).signUp({ alias: 'ada', password: 'long enough' }, '127.0.0.1'),
  );
  assert.equal(signedIn.user.alias, 'ada');
});

await it('feeds AppLayer to TodosModule', async () => {
  await using runtime = await valueOf(AppLayer.to(TodosModule).build());
  const ada = await newActor(runtime.app);
  await assertKeepsTodos(runtime.get(TodoService), ada);
  assert.equal(await valueOf(runtime.get(TODO_REPOSITORY).count(ada.id, {})), 1);
});

await it('feeds AppLayer to ChallengesModule', async () => {
  await using runtime = await valueOf(AppLayer.to(ChallengesModule).build());
  const challenge = await valueOf(
    runtime.get(ChallengeService).createNext(await newActor(runtime.app), 'EASY'),
  );
  assert.equal(challenge.origin, 'ADAPTIVE');
});

await it('feeds TodosModule to TodoFilesModule', async () => {
  await using runtime = await valueOf(AppLayer.to(TodosModule.andTo(TodoFilesModule)).build());
  const ada = await newActor(runtime.app);
  await valueOf(runtime.get(TodoService).create(ada, TEA));
  assert.match((await valueOf(runtime.get(ExportService).export(ada, 'TODO_TXT'))).join(''), /Tea/);
});

await it('wires a feature module beside AppLayer', async () => {
  await using runtime = await valueOf(Layer.make(AppLayer, GamesModule).build());
  await assertPlays(runtime.get(GameService), await newActor(runtime.app));
});

await it('wires all the feature modules beside AppLayer', async () => {
  const layer = Layer.make(
    GamesModule,
    ChallengesModule,
    TodoFilesModule,
    TodosModule,
    AuthModule,
    UsersModule,
    AppLayer,
  );
  await using runtime = await valueOf(layer.build());
  await assertKeepsTodos(runtime.get(TodoService), await newActor(runtime.app));
});

await it("meets a feature module's needs with provide", async () => {
  await using runtime = await valueOf(TodosModule.provide(AppLayer).build());
  await assertKeepsTodos(runtime.get(TodoService), await newActor(runtime.app));
});

await it('builds a feature module anew on an updated service', async () => {
  const clock = new TestClock('2001-02-03T04:05:06Z');
  await using runtime = await valueOf(
    AppLayer.update(CLOCK, () => clock)
      .to(TodosModule)
      .build(),
  );
  const todo = await valueOf(runtime.get(TodoService).create(await newActor(runtime.app), TEA));
  assert.equal(todo.createdAt, clock.now());
});

await it('puts two feature modules side by side', async () => {
  await using runtime = await valueOf(AppLayer.to(TodosModule.and(GamesModule)).build());
  const ada = await newActor(runtime.app);
  await assertKeepsTodos(runtime.get(TodoService), ada);
  await assertPlays(runtime.get(GameService), ada);
});

await it('shares a feature module with AppLayer, unless it is fresh', async () => {
  const seen: TodoService[] = [];
  const watched = AppLayer.tap(TodoService, (todos) => seen.push(todos));
  const SHARED = token<{ readonly todos: TodoService }>('Shared');
  await using runtime = await valueOf(
    AppLayer.andTo(TodosModule.map(TodoService, SHARED, (todos) => ({ todos }))).build(),
  );
  assert.equal(runtime.get(SHARED).todos, runtime.get(TodoService));

  await using other = await valueOf(watched.to(TodosModule.fresh()).build());
  assert.equal(seen.length, 1);
  assert.notEqual(other.get(TodoService), seen[0]);
});

await it('makes a feature module part of a module of its own', async () => {
  const COUNT = token<(actor: Actor) => Promise<number>>('Count');
  const counter = Layer.fromFactory(
    COUNT,
    [TODO_REPOSITORY],
    (todos) => (actor: Actor) => valueOf(todos.count(actor.id, {})),
  );
  const module = Layer.module('CountModule', {
    providers: [TodosModule, counter],
    exports: [COUNT, TodoService],
  });
  await using runtime = await valueOf(module.provide(AppLayer).build());
  const ada = await newActor(runtime.app);
  await valueOf(runtime.get(TodoService).create(ada, TEA));
  assert.equal(await runtime.get(COUNT)(ada), 1);
});

await it("leaves a feature module's needs to Nest imports", async () => {
  const module = await Test.createTestingModule({
    imports: [TodosModule.toModule({ imports: [AppLayer.toModule()] })],
  }).compile();
  try {
    await assertKeepsTodos(module.get(TodoService), await newActor(module));
  } finally {
    await module.close();
  }
});

await it('gives each feature module the type and the graph of a layer', () => {
  const users: Layer<unknown, never, UserService> = UsersModule;
  const auth: Layer<unknown, never, AuthService> = AuthModule;
  const todos: Layer<unknown, never, TodoService | TodoRepository> = TodosModule;
  const files: Layer<unknown, never, ExportService> = TodoFilesModule;
  const challenges: Layer<unknown, never, ChallengeService> = ChallengesModule;
  const games: Layer<unknown, never, GameService> = GamesModule;

  for (const [layer, service] of [
    [users, UserService],
    [auth, AuthService],
    [todos, TodoService],
    [files, ExportService],
    [challenges, ChallengeService],
    [games, GameService],
  ] as const) {
    assert.ok(layer instanceof Layer);
    assert.match(layer.toMermaid(), new RegExp(`^flowchart LR\\n[^]*\\b${service.name}\\b`));
  }
});

await it('compiles a feature whose dependencies are all empty mocks', async () => {
  const module = await Test.createTestingModule({ imports: [TodosModule.toModule({ imports: [] })] })
    .useMocker(() => ({}))
    .compile();
  assert.ok(module.get(TodoService) instanceof TodoService);
});
