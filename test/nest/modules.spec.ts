import { Injectable, Module, type Type } from '@nestjs/common';
import { GraphQLSchemaHost } from '@nestjs/graphql';
import { Test } from '@nestjs/testing';
import { errAsync, okAsync } from 'neverthrow';
import { MemoryTodoRepository, POSITION_GAP, TodoTransactions } from '../../src/features/todos/index.js';
import * as strata from '../../src/index.js';
import { Inject, UNIT_OF_WORK } from '../../src/kit.js';
import { someUser } from '../../src/testing/contracts/contract.js';
import {
  coreProviders,
  createTestingModule,
  memoryRepositories,
  todoProviders,
  TestClock,
} from '../../src/testing/index.js';
import { compiled, IN_MEMORY } from '../support/app.js';

const { CLOCK, GameService, GamesModule, StrataModule, TODO_REPOSITORY, TodoService, TodosModule } = strata;
const FEATURES = strata.FEATURES as Type[];
const core = () => StrataModule.forCore({ settings: IN_MEMORY });
const ada = someUser();

describe('a feature', () => {
  it.each(FEATURES.map((feature) => [feature.name, feature] as const))(
    '%s compiles alone beside the core',
    async (_, feature) => {
      await using module = await compiled(Test.createTestingModule({ imports: [core(), feature] }));
      await module.init();
      for (const key of Reflect.getMetadata('exports', feature) ?? [feature])
        expect(module.get(key)).toBeInstanceOf(Object);
    },
  );

  it('can be imported and exported again', async () => {
    @Module({ imports: [TodosModule], exports: [TodosModule] })
    class SharedModule {}
    @Injectable()
    class Chores {
      constructor(@Inject(TodoService) readonly todos: strata.TodoService) {}
    }
    const module = await Test.createTestingModule({
      imports: [core(), SharedModule],
      providers: [Chores],
    }).compile();
    expect((await module.get(Chores).todos.create(ada, { title: 'Tea' }))._unsafeUnwrap().title).toBe('Tea');
  });
});

describe('a set of features', () => {
  const OWN_QUERY = new Map<Type, string>([
    [TodosModule, 'todos'],
    [strata.TodoFilesModule, 'exportTodos'],
    [strata.ChallengesModule, 'challenges'],
    [GamesModule, 'games'],
  ]);
  const sets = [...OWN_QUERY.keys()].reduce<Type[][]>(
    (all, next) => [...all, ...all.map((set) => [...set, next])],
    [[]],
  );

  it.each(
    [...sets, [strata.UsersModule], [strata.AuthModule]].map(
      (set) => [set.map(({ name }) => name).join(), set] as const,
    ),
  )('[%s] has its own queries and those of its imports, and no others', async (_, features) => {
    await using module = await compiled(createTestingModule({ features }));
    await module.init();
    const queries = Object.keys(module.get(GraphQLSchemaHost).schema.getQueryType()!.getFields());
    const served = features.includes(strata.TodoFilesModule) ? [...features, TodosModule] : features;
    expect([...OWN_QUERY].filter(([, query]) => queries.includes(query))).toEqual(
      [...OWN_QUERY].filter(([feature]) => served.includes(feature)),
    );
  });
});

describe('a testing module', () => {
  it('overrides a repository with a factory that injects', async () => {
    const module = await createTestingModule({ clock: new TestClock('2027-03-01T00:00:00Z') })
      .overrideProvider(TODO_REPOSITORY)
      .useFactory({
        inject: [CLOCK],
        factory: (clock: strata.Clock) => ({ find: () => errAsync(strata.storeUnavailable(clock.now())) }),
      })
      .compile();
    expect((await module.get(TodoService).get(ada, ada.id))._unsafeUnwrapErr()).toMatchObject({
      cause: Date.parse('2027-03-01T00:00:00Z'),
    });
  });

  it('overrides a repository with a class that injects, in the same unit of work', async () => {
    @Injectable()
    class Forgetful extends MemoryTodoRepository {
      override lastPosition() {
        return okAsync(41);
      }
    }
    const module = await createTestingModule()
      .overrideProvider(TODO_REPOSITORY)
      .useClass(Forgetful)
      .compile();
    const todos = module.get(TodoService);
    const undone = await module
      .get(UNIT_OF_WORK)
      .run(ada.id, () => todos.create(ada, { title: 'Tea' }).andThen(errAsync));
    const todo = undone._unsafeUnwrapErr() as strata.Todo;
    expect(todo.position).toBe(41 + POSITION_GAP);
    expect((await todos.get(ada, todo.id))._unsafeUnwrapErr().kind).toBe('NotFound');
  });

  it('overrides a module, with its resolvers', async () => {
    @Module({ providers: [{ provide: GameService, useValue: 'fake' }], exports: [GameService] })
    class FakeGames {}
    await using module = await compiled(
      createTestingModule().overrideModule(GamesModule).useModule(FakeGames),
    );
    await module.init();
    expect(module.get(GameService)).toBe('fake');
    expect(module.get(GraphQLSchemaHost).schema.getType('Game')).toBeUndefined();
  });

  it('mocks whatever a service lacks', async () => {
    const module = await Test.createTestingModule({ providers: [TodoService] })
      .useMocker((key) => (key === TodoTransactions ? { get: () => okAsync({ title: 'Mocked' }) } : {}))
      .compile();
    expect((await module.get(TodoService).get(ada, 'any'))._unsafeUnwrap().title).toBe('Mocked');
  });

  it('builds a service from a short list of providers', async () => {
    const module = await Test.createTestingModule({
      providers: [
        ...coreProviders({ clock: new TestClock('2027-03-01T00:00:00Z') }),
        ...memoryRepositories(),
        ...todoProviders(),
        TodoService,
      ],
    }).compile();
    const todo = (await module.get(TodoService).create(ada, { title: 'Tea' }))._unsafeUnwrap();
    expect(todo.createdAt).toBe(Date.parse('2027-03-01T00:00:00Z'));
  });
});
