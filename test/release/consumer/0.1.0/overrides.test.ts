import assert from 'node:assert/strict';
import { it } from 'node:test';
import { errAsync, okAsync } from 'neverthrow';
import {
  CHALLENGE_SELECTOR,
  EVENT_BUS,
  IDS,
  LOGGER,
  OPPONENT,
  PASSWORD_HASHER,
  RANDOM,
  storeUnavailable,
  TODO_REPOSITORY,
  type ChallengeSelector,
  type EventBus,
  type Id,
  type Ids,
  type Logger,
  type Opponent,
  type PasswordHasher,
  type Random,
  type Situation,
  type TodoRepository,
} from 'strata-server';
import type { Token } from 'strata-server/layer';
import {
  createTestingModule,
  seededRandom,
  TEST_PASSWORD,
  TestApp,
  TestClock,
  type TestingOptions,
} from 'strata-server/testing';

function startWith<Service>(key: Token<Service>, service: NoInfer<Service>) {
  return TestApp.start(createTestingModule().overrideProvider(key).useValue(service));
}

await it('reports a repository that is down, to the client and to a logger of its own', async () => {
  const down: Partial<TodoRepository> = { list: () => errAsync(storeUnavailable('down')) };
  const lines: string[] = [];
  const log = (_fields: object, message: string) => void lines.push(message);
  const logger: Logger = { debug: () => undefined, info: () => undefined, warn: log, error: log };
  await using app = await TestApp.start(
    createTestingModule()
      .overrideProvider(TODO_REPOSITORY)
      .useValue(down)
      .overrideProvider(LOGGER)
      .useValue(logger),
  );
  const { errors } = await (await app.signUp()).request('{ todos { totalCount } }');
  assert.equal(errors?.[0]?.extensions?.code, 'UNAVAILABLE');
  assert.notEqual(lines.length, 0);
});

await it('takes the time and the seed from the options', async () => {
  const clock = new TestClock('2030-01-01T00:00:00Z');
  const options: TestingOptions = { clock, seed: 7, settings: { STRATA_SIGNUP: 'open' } };
  await using app = await TestApp.start(createTestingModule(options));
  clock.advance(1000);
  assert.equal(app.get(RANDOM).next(), seededRandom(7).next());
  assert.deepEqual(await (await app.signUp()).run('{ me { createdAt } }'), {
    createdAt: '2030-01-01T00:00:01.000Z',
  });
});

await it('asks a selector of its own for the next challenge', async () => {
  const selector: ChallengeSelector = {
    select: ({ difficulty, knowledge }: Situation, random: Random) => ({
      valueA: difficulty === 'HARD' ? 12 : Math.ceil(random.next() * 5),
      valueB: knowledge.turns + 1,
    }),
  };
  await using app = await startWith(CHALLENGE_SELECTOR, selector);
  assert.deepEqual(
    await (await app.signUp()).run('mutation { nextChallenge(difficulty: HARD) { valueA valueB } }'),
    { valueA: 12, valueB: 1 },
  );
});

await it('asks an opponent of its own for a move', async () => {
  const opponent: Opponent = {
    choose: (level, moves) => (level === 'PERFECT' && moves.length === 0 ? 8 : 1),
  };
  await using app = await startWith(OPPONENT, opponent);
  const create = 'mutation { createGame(input: { computer: PERFECT, piece: NOUGHT }) { moves } }';
  assert.deepEqual(await (await app.signUp()).run(create), { moves: [8] });
});

await it('checks passwords with a hasher of its own', async () => {
  const hasher: PasswordHasher = {
    hash: async (password) => password.toUpperCase(),
    verify: async (password, hash) => password.toUpperCase() === hash,
  };
  await using app = await startWith(PASSWORD_HASHER, hasher);
  await app.signUp('ada');
  assert.equal((await app.anonymous.signIn('ada', TEST_PASSWORD.toUpperCase())).user.alias, 'ada');
});

await it('names records with ids of its own', async () => {
  let count = 0;
  const ids: Ids = {
    next: <Kind extends string>() =>
      `00000000-0000-7000-8000-${String(++count).padStart(12, '0')}` as Id<Kind>,
  };
  await using app = await startWith(IDS, ids);
  assert.match((await app.signUp()).user.id, /^00000000-0000-7000-8000-/);
});

await it('publishes changes on a bus of its own', async () => {
  const published: unknown[] = [];
  const bus: EventBus = {
    publish: (_topic, message) => okAsync(published.push(message)),
    listen: () => () => undefined,
  };
  await using app = await startWith(EVENT_BUS, bus);
  const { id } = await (await app.signUp()).run('mutation { createTodo(input: { title: "Tea" }) { id } }');
  assert.match(JSON.stringify(published), new RegExp(id));
});
