import { errAsync } from 'neverthrow';
import { ATTEMPT_REPOSITORY } from '../../src/features/challenges/attempts/attempt.repository.js';
import { CHALLENGE_SELECTOR } from '../../src/features/challenges/model/selector.js';
import { PROGRESS_REPOSITORY } from '../../src/features/challenges/progress/progress.repository.js';
import { storeUnavailable } from '../../src/platform/results/errors.js';
import { createTestingModule, TestApp, TestClock, type SignedInClient } from '../../src/testing/index.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { connect } from '../support/sockets.js';
import { STORES } from '../support/stores.js';

const NEXT = 'mutation { nextChallenge { id valueA valueB origin } }';
const ATTEMPT =
  'mutation ($id: ID!, $answer: Int!) { attemptChallenge(challengeId: $id, resultAttempt: $answer) { points newBadges } }';
const STATS = '{ practiceStats { attempts correct points streak bestStreak badges } }';
const ROWS = '{ rank player { alias } points }';

const answer = (client: SignedInClient, { id, valueA, valueB }: any, off = 0) =>
  client.run(ATTEMPT, { id, answer: valueA * valueB + off });
const custom = (client: SignedInClient, valueA: number, valueB: number) =>
  client.run(
    'mutation ($input: CreateChallengeInput!) { createChallenge(input: $input) { id valueA valueB } }',
    { input: { valueA, valueB } },
  );
const lines = (rows: any[]) => rows.map(({ rank, player, points }) => `${rank} ${player.alias} ${points}`);

async function earn(client: SignedInClient, answers: number) {
  const rewards = [];
  for (let left = answers; left > 0; left -= 1) rewards.push(await answer(client, await client.run(NEXT)));
  return rewards;
}

describe.each(STORES)('practice on %s', (kind) => {
  let clock: TestClock;
  let app: TestApp;
  let ada: SignedInClient;
  const board = async (period = 'ALL_TIME') =>
    lines(await ada.run(`{ leaderboard(period: ${period}) ${ROWS} }`));

  beforeEach(async () => {
    clock = new TestClock('2027-01-03T23:59:59.999Z');
    app = await startApp(kind, { clock });
    ada = await app.signUp('ada');
  });
  afterEach(() => app.close());

  it('counts only the first attempt, and gives no points for a custom challenge', async () => {
    const missed = await ada.run(NEXT);
    expect(missed.origin).toBe('ADAPTIVE');
    expect([await answer(ada, missed, 1), await answer(ada, missed)]).toEqual(
      Array(2).fill({ points: 0, newBadges: [] }),
    );
    expect(await answer(ada, await custom(ada, 6, 8))).toEqual({ points: 0, newBadges: ['FIRST_CORRECT'] });
    expect(await earn(ada, 1)).toEqual([{ points: 10, newBadges: [] }]);
    await answer(ada, await custom(ada, 500, 0), 1);

    expect(await ada.run(STATS)).toEqual({
      attempts: 4,
      correct: 2,
      points: 10,
      streak: 0,
      bestStreak: 2,
      badges: ['FIRST_CORRECT'],
    });
    const { facts } = await ada.run('{ practiceStats { facts { valueA valueB attempts correct } } }');
    expect([facts.length, facts[67], facts[89]]).toEqual([
      144,
      { valueA: 6, valueB: 8, attempts: 1, correct: 1 },
      { valueA: 8, valueB: 6, attempts: 0, correct: 0 },
    ]);
  });

  it('awards the same right answer, sent 20 times at once, once', async () => {
    const challenge = await ada.run(NEXT);
    const rewards = await Promise.all(Array.from({ length: 20 }, () => answer(ada, challenge)));
    expect(rewards.filter(({ points }) => points > 0)).toEqual([
      { points: 10, newBadges: ['FIRST_CORRECT'] },
    ]);
    expect((await ada.request('{ practiceStats { points } attempts { totalCount } }')).data).toEqual({
      practiceStats: { points: 10 },
      attempts: { totalCount: 20 },
    });
  });

  it('loses none of many answers at once, and awards each badge once', async () => {
    const rewards = (await Promise.all([earn(ada, 5), earn(ada, 5), earn(ada, 5)])).flat();
    expect(rewards.flatMap(({ newBadges }) => newBadges).sort()).toEqual([
      'BRONZE',
      'FIRST_CORRECT',
      'STREAK_OF_TEN',
    ]);
    expect(await ada.run(STATS)).toMatchObject({ points: 150, streak: 15 });
  });

  it('awards TABLE_MASTER with the twelfth fact of a table', async () => {
    const won = [];
    for (let factor = 1; factor <= 12; factor += 1)
      won.push((await answer(ada, await custom(ada, 10, factor))).newBadges);
    expect(won.findIndex((badges) => badges.includes('TABLE_MASTER'))).toBe(11);
  });

  it('keeps no points of an attempt that cannot be stored', async () => {
    jest.spyOn(app.get(ATTEMPT_REPOSITORY), 'insert').mockReturnValueOnce(errAsync(storeUnavailable('full')));
    const challenge = await ada.run(NEXT);
    await expect(answer(ada, challenge)).rejects.toThrow('UNAVAILABLE');
    expect(await ada.run(STATS)).toMatchObject({ attempts: 0, points: 0, badges: [] });
    expect(await answer(ada, challenge)).toMatchObject({ points: 10 });
  });

  it('shares ranks, and leaves out users without points and deleted users', async () => {
    const [bob, cat] = [await app.signUp('bob'), await app.signUp('cat'), await app.signUp('idle')];
    await Promise.all([earn(ada, 2), earn(bob, 2), earn(cat, 1)]);
    expect(await board()).toEqual(['1 bob 20', '1 ada 20', '3 cat 10']);
    await bob.run('mutation ($id: ID!) { deleteUser(id: $id) }', bob.user);
    expect([await board(), await board('THIS_WEEK')]).toEqual(Array(2).fill(['1 ada 20', '2 cat 10']));
    expect(await badFields(ada.request('{ leaderboard(first: 201) { rank } }'))).toEqual(['first']);
  });

  it('starts a week as Monday begins in UTC', async () => {
    await earn(ada, 2);
    expect(await board('THIS_WEEK')).toEqual(['1 ada 20']);
    clock.advance(1);
    expect(await board('THIS_WEEK')).toEqual([]);
    await earn(ada, 1);
    expect([await board('THIS_WEEK'), await board()]).toEqual([['1 ada 10'], ['1 ada 30']]);
  });

  it('sends the leaderboard after points, a new alias and a deletion', async () => {
    const live = await (await connect(ada)).subscribe(`subscription { leaderboardChanged ${ROWS} }`);
    const bob = await app.signUp('bob');
    await earn(bob, 1);
    expect(lines(await live.event())).toEqual(['1 bob 10']);
    await bob.run('mutation ($id: ID!) { updateUser(id: $id, input: { alias: "rob" }) { id } }', bob.user);
    expect(lines(await live.event())).toEqual(['1 rob 10']);
    await bob.run('mutation ($id: ID!) { deleteUser(id: $id) }', bob.user);
    expect(await live.event()).toEqual([]);
  });

  it('keeps the newest 100 unanswered generated challenges', async () => {
    const oldest = await ada.run(NEXT);
    await custom(ada, 1, 1);
    for (let made = 0; made < 100; made += 1) await ada.run('mutation { randomChallenge { id } }');
    expect(await ada.run('{ challenges { totalCount } }')).toEqual({ totalCount: 101 });
    expect(await codeOf(ada.request(ATTEMPT, { id: oldest.id, answer: 1 }))).toBe('NOT_FOUND');
  });
});

it('takes another selector, and awards SILVER and GOLD at 500 and 2,000 points', async () => {
  const selector = { select: () => ({ valueA: 7, valueB: 8 }) };
  await using app = await TestApp.start(
    createTestingModule().overrideProvider(CHALLENGE_SELECTOR).useValue(selector),
  );
  const ada = await app.signUp();
  expect(await ada.run(NEXT)).toMatchObject(selector.select());
  const won = (await earn(ada, 200)).flatMap(({ newBadges }, index) =>
    newBadges.map((badge: string) => `${badge} ${index + 1}`),
  );
  expect(won).toEqual(['FIRST_CORRECT 1', 'BRONZE 10', 'STREAK_OF_TEN 10', 'SILVER 50', 'GOLD 200']);
});

it('reads the leaderboard once for a burst of changes and all its watchers', async () => {
  await using app = await startApp('memory');
  const ada = await app.signUp('ada');
  const socket = await connect(ada);
  const watchers = [];
  for (const first of [1, 5])
    watchers.push(await socket.subscribe(`subscription { leaderboardChanged(first: ${first}) ${ROWS} }`));
  const challenges = await Promise.all(Array.from({ length: 10 }, () => ada.run(NEXT)));
  const top = jest.spyOn(app.get(PROGRESS_REPOSITORY), 'top');

  // One request runs without a pause on the memory store, so no timer can fire inside it.
  const fields = challenges.map(
    ({ id, valueA, valueB }, index) =>
      `a${index}: attemptChallenge(challengeId: "${id}", resultAttempt: ${valueA * valueB}) { id }`,
  );
  await ada.run(`mutation { ${fields.join(' ')} }`);

  for (const watcher of watchers) expect(lines(await watcher.event())).toEqual(['1 ada 100']);
  expect(top).toHaveBeenCalledTimes(1);
});
