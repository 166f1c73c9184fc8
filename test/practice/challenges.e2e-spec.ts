import type { SignedInClient, TestApp } from '../../src/testing/index.js';
import { badFields, codeOf, startApp } from '../support/app.js';
import { STORES } from '../support/stores.js';

const FIELDS = '{ id valueA valueB origin answered }';
const CREATE = `mutation ($input: CreateChallengeInput!) { createChallenge(input: $input) ${FIELDS} }`;
const RANDOM = `mutation ($min: Int!, $max: Int!) { randomChallenge(min: $min, max: $max) ${FIELDS} }`;
const UPDATE = `mutation ($id: ID!) { updateChallenge(id: $id, input: { valueB: 8 }) ${FIELDS} }`;
const DELETE = 'mutation ($id: ID!) { deleteChallenge(id: $id) }';
const ATTEMPT =
  'mutation ($id: ID!, $answer: Int!) { attemptChallenge(challengeId: $id, resultAttempt: $answer) { correct solution } }';
const ATTEMPTS =
  'query ($alias: String) { attempts(alias: $alias) { nodes { resultAttempt player { alias } challenge { valueA answered } } } }';

describe.each(STORES)('challenges on %s', (kind) => {
  let app: TestApp;
  let ada: SignedInClient;
  const sixBySeven = () => ada.run(CREATE, { input: { valueA: 6, valueB: 7 } });

  beforeAll(async () => (app = await startApp(kind)));
  beforeEach(async () => (ada = await app.signUp()));
  afterAll(() => app.close());

  it('marks answers against the stored challenge, and lists them newest first', async () => {
    const { id } = await sixBySeven();
    expect(await ada.run(ATTEMPT, { id, answer: 41 })).toEqual({ correct: false, solution: 42 });
    expect(await ada.run(ATTEMPT, { id, answer: 42 })).toEqual({ correct: true, solution: 42 });
    const common = { player: { alias: ada.user.alias }, challenge: { valueA: 6, answered: true } };
    const expected = { nodes: [42, 41].map((resultAttempt) => ({ resultAttempt, ...common })) };
    expect(await ada.run(ATTEMPTS)).toEqual(expected);
    expect(await (await app.admin()).run(ATTEMPTS, ada.user)).toEqual(expected);
  });

  it('changes and deletes a challenge only until it is answered', async () => {
    const [kept, deleted] = [await sixBySeven(), await sixBySeven()];
    expect(await ada.run(UPDATE, kept)).toEqual({ ...kept, valueB: 8 });
    expect(await ada.run(DELETE, deleted)).toBe(deleted.id);
    expect(await ada.run(ATTEMPT, { ...kept, answer: 48 })).toMatchObject({ correct: true });
    expect([await codeOf(ada.request(UPDATE, kept)), await codeOf(ada.request(DELETE, kept))]).toEqual([
      'CONFLICT',
      'CONFLICT',
    ]);
    expect(await ada.run('{ challenges(answered: false) { totalCount } }')).toEqual({ totalCount: 0 });
  });

  it('does not change a generated challenge', async () => {
    const challenge = await ada.run(RANDOM, { min: 999, max: 999 });
    expect(challenge).toMatchObject({ valueA: 999, valueB: 999, origin: 'RANDOM' });
    expect(await codeOf(ada.request(UPDATE, challenge))).toBe('CONFLICT');
  });

  it('refuses factors outside 0 to 999, and bounds the wrong way round', async () => {
    expect(await badFields(ada.request(CREATE, { input: { valueA: -1, valueB: 1000 } }))).toEqual([
      'valueA',
      'valueB',
    ]);
    expect(await badFields(ada.request(RANDOM, { min: 5, max: 4 }))).toEqual(['max']);
  });

  it('lets only an admin set a challenge for someone else', async () => {
    const input = { valueA: 0, valueB: 3, userId: ada.user.id };
    expect(await codeOf((await app.signUp()).request(CREATE, { input }))).toBe('FORBIDDEN');
    const challenge = await (await app.admin()).run(CREATE, { input });
    expect(await ada.run(`{ challenges { nodes ${FIELDS} } }`)).toEqual({ nodes: [challenge] });
  });
});
