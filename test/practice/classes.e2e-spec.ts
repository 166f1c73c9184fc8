import { SqlStore } from '../../src/platform/database/sql/sql-store.js';
import { classTaughtBy } from '../../src/testing/access.js';
import type { SignedInClient } from '../../src/testing/graphql-client.js';
import type { TestApp } from '../../src/testing/test-app.js';
import { TestClock } from '../../src/testing/test-clock.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const PAGE = `{ practiceClasses { name tables joinCode teacher { alias } facts { mastery } leaderboard { rank player { alias } points }
  pupils { player { alias } lastPractisedAt lastCheckScore stats { points onLeaderboard facts { valueA valueB attempts correct mastery typicalMilliseconds fluent } } } } }`;
const JOIN = 'mutation ($code: String!) { joinPracticeClass(code: $code) { name } }';
const FINISH =
  'mutation ($id: ID!, $answers: [CheckAnswerInput!]!) { finishCheck(id: $id, answers: $answers) { score questions { answer correct } } }';
const START = 'mutation { startCheck { id score questions { valueA valueB } } }';

async function answer(client: SignedInClient, milliseconds?: number, challenge = 'nextChallenge') {
  const { id, valueA, valueB } = await client.run(`mutation { ${challenge} { id valueA valueB } }`);
  const attempt = await client.run(
    'mutation ($id: ID!, $answer: Int!, $milliseconds: Int) { attemptChallenge(challengeId: $id, resultAttempt: $answer, milliseconds: $milliseconds) { id } }',
    { id, answer: valueA * valueB, milliseconds },
  );
  return {
    factors: [valueA, valueB],
    ...(await client.run('query ($id: ID!) { attempt(id: $id) { milliseconds } }', attempt)),
  };
}

describe.each(STORES)('on %s', (kind) => {
  let clock: TestClock;
  let app: TestApp;
  let teacher: SignedInClient, ada: SignedInClient, bo: SignedInClient;
  let taught: { id: string; joinCode: string };

  beforeEach(async () => {
    clock = new TestClock();
    app = await startApp(kind, { clock });
    [teacher, ada, bo] = [await app.signUp('teacher'), await app.signUp('ada'), await app.signUp('bo')];
    taught = await classTaughtBy(teacher);
    for (const pupil of [bo, ada]) await pupil.run(JOIN, { code: taught.joinCode });
  });
  afterEach(() => app.close());

  it('a fact is fluent only if it is usually quick, and an absurd time changes nothing', async () => {
    const after = async (client: SignedInClient, times: (number | undefined)[]) => {
      for (const time of times)
        expect(
          (await answer(client, time, 'createChallenge(input: { valueA: 3, valueB: 4 })')).milliseconds,
        ).toBe(time && time > 200 && time < 1e5 ? time : null);
      return (await client.run('{ practiceStats { facts { mastery typicalMilliseconds fluent } } }'))
        .facts[27];
    };
    expect(await after(ada, [-5, 0, 1e9])).toEqual(await after(bo, [undefined, undefined, undefined]));
    expect(await after(ada, [9000, 9000, 2000])).toMatchObject({ typicalMilliseconds: 9000, fluent: false });
    expect(await after(ada, [2100, 2200])).toMatchObject({ typicalMilliseconds: 2200, fluent: true });
  });

  it("a pupil gets their classes' tables, unless they choose their own", async () => {
    await teacher.run(`mutation { updatePracticeClass(id: "${taught.id}", tables: [7, 7]) { id } }`);
    for (let turn = 0; turn < 8; turn += 1) {
      expect((await answer(ada)).factors).toContain(7);
      expect((await answer(bo, 900, 'nextChallenge(tables: [12])')).factors).toContain(12);
    }
    expect(await badFields(ada.request('mutation { nextChallenge(tables: [13]) { id } }'))).toEqual([
      expect.stringContaining('tables'),
    ]);
  });

  it('a check is marked once, with late answers wrong, and feeds mastery without points', async () => {
    const { id, questions } = await ada.run(START);
    const answers = questions.map(({ valueA, valueB }: any, index: number) => ({
      answer: index === 0 ? null : valueA * valueB,
      milliseconds: index === 1 ? 6001 : 6000,
    }));
    expect(await badFields(ada.request(FINISH, { id, answers: answers.slice(1) }))).toEqual(['answers']);
    const codes = await Promise.all([1, 2].map(() => codeOf(ada.request(FINISH, { id, answers }))));
    expect(codes.sort()).toEqual(['CONFLICT', 'OK']);
    for (let count = 0; count < 21; count += 1) await ada.run(START);
    expect(await ada.run('{ checks { score } }')).toEqual(Array(20).fill({ score: null }));
    const [
      {
        pupils: [{ lastCheckScore, stats }],
      },
    ] = await teacher.run(PAGE);
    expect([lastCheckScore, stats.points, stats.facts.filter(({ correct }: any) => correct).length]).toEqual([
      23, 0, 23,
    ]);
  });

  it('only the teacher sees the pupils, and only while they are in the class', async () => {
    await answer(ada, 1500);
    const [page] = await teacher.run(PAGE);
    expect(page).toMatchObject({
      pupils: [{ player: { alias: 'ada' }, lastPractisedAt: expect.any(String) }, { lastPractisedAt: null }],
    });
    expect(page.facts[5].mastery).toBeCloseTo(
      (Number(page.pupils[0].stats.facts[5].mastery) + Number(page.pupils[1].stats.facts[5].mastery)) / 2,
    );
    expect(await bo.run(PAGE)).toMatchObject([
      { joinCode: null, pupils: null, facts: null, leaderboard: [{ points: 10 }] },
    ]);
    expect(await codeOf(teacher.request('{ attempts(alias: "ada") { totalCount } }'))).toBe('FORBIDDEN');
    await ada.run(`mutation { leavePracticeClass(id: "${taught.id}") }`);
    expect(await teacher.run(PAGE)).toMatchObject([
      { pupils: [{ player: { alias: 'bo' } }], leaderboard: [] },
    ]);
    expect(await ada.run(PAGE)).toEqual([]);
  });

  it('a code can be typed loosely and replaced, and wrong ones are limited', async () => {
    const cy = await app.signUp();
    const { joinCode } = await teacher.run(
      `mutation { updatePracticeClass(id: "${taught.id}", newJoinCode: true) { joinCode } }`,
    );
    const codes = await Promise.all(
      Array.from({ length: 12 }, () => codeOf(cy.request(JOIN, { code: taught.joinCode }))),
    );
    expect(codes.sort()).toEqual([...Array(10).fill('NOT_FOUND'), 'RATE_LIMITED', 'RATE_LIMITED']);
    expect(await codeOf(cy.request(JOIN, { code: joinCode }))).toBe('RATE_LIMITED');
    clock.advance(15 * 60_000);
    expect(await cy.run(JOIN, { code: ` ${joinCode.toLowerCase().replace('-', ' ')}` })).toEqual({
      name: 'C',
    });
  });

  it('whoever leaves the leaderboards is on none, and ranks close up', async () => {
    for (const client of [ada, ada, bo]) await answer(client);
    const rows = '(first: 1) { rank player { alias } }';
    const boards = async () => [
      await bo.run(`{ leaderboard${rows} }`),
      (await bo.run(`{ practiceClasses { leaderboard${rows} } }`))[0].leaderboard,
    ];
    for (const [shown, alias] of [
      [false, 'bo'],
      [true, 'ada'],
    ] as const) {
      await ada.run(`mutation { setOnLeaderboard(shown: ${shown}) }`);
      expect(await ada.run('{ practiceStats { onLeaderboard } }')).toEqual({ onLeaderboard: shown });
      expect(await boards()).toEqual(Array(2).fill([{ rank: 1, player: { alias } }]));
    }
  });
});

it("a school can turn off the server's leaderboard, and keep its classes'", async () => {
  await using app = await startApp('memory', { settings: { STRATA_LEADERBOARD: 'off' } });
  const [teacher, ada] = [await app.signUp(), await app.signUp()];
  await ada.run(JOIN, { code: (await classTaughtBy(teacher)).joinCode });
  await answer(ada);
  expect(await ada.run('{ leaderboard { rank } }')).toEqual([]);
  expect(await ada.run(PAGE)).toMatchObject([{ leaderboard: [{ rank: 1 }] }]);
});

it("a class takes 200 pupils, and its page as many queries as one pupil's", async () => {
  await using app = await startApp('sqlite');
  const teacher = await app.signUp();
  const { joinCode: code } = await classTaughtBy(teacher);
  const select = jest.spyOn(SqlStore.prototype, 'select');
  const queriesAfter = async (pupils: number) => {
    for (let count = 0; count < pupils; count += 1) await (await app.signUp()).run(JOIN, { code });
    select.mockClear();
    await teacher.run(PAGE);
    return select.mock.calls.length;
  };
  const few = await queriesAfter(1);
  expect([few > 0, await queriesAfter(199)]).toEqual([true, few]);
  expect(await codeOf((await app.signUp()).request(JOIN, { code }))).toBe('LIMIT_EXCEEDED');
});
