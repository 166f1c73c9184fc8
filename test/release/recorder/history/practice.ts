import type { GraphqlClient, TestClock } from '../../../../src/testing/index.js';
import type { People } from './accounts.js';

const FIELDS = '{ id valueA valueB }';
const RANDOM = `mutation { randomChallenge ${FIELDS} }`;
const ADAPTIVE = `mutation { nextChallenge ${FIELDS} }`;
const CUSTOM = `mutation ($input: CreateChallengeInput!) { createChallenge(input: $input) ${FIELDS} }`;
const ATTEMPT =
  'mutation ($id: ID!, $answer: Int!) { attemptChallenge(challengeId: $id, resultAttempt: $answer) { id } }';

async function answer(client: GraphqlClient, clock: TestClock, challenge: any, offBy = 0) {
  clock.advance(4_125);
  await client.run(ATTEMPT, { id: challenge.id, answer: challenge.valueA * challenge.valueB + offBy });
}

/** In a week before that of the recording, so that the two leaderboards differ. */
export async function writeEarlierPractice({ ada, grace }: People, clock: TestClock) {
  for (let round = 0; round < 10; round += 1) {
    await answer(ada, clock, await ada.run(round % 2 === 0 ? RANDOM : ADAPTIVE));
  }
  for (let round = 0; round < 2; round += 1) await answer(grace, clock, await grace.run(RANDOM));
}

export async function writeRecentPractice({ ada, admin, zhenya }: People, clock: TestClock) {
  for (let valueB = 1; valueB <= 12; valueB += 1) {
    await answer(ada, clock, await ada.run(CUSTOM, { input: { valueA: 1, valueB } }));
  }
  const missed = await ada.run(ADAPTIVE);
  await answer(ada, clock, missed, -100);
  await answer(ada, clock, missed);
  await answer(ada, clock, await ada.run(RANDOM));

  await ada.run(RANDOM);
  await ada.run(ADAPTIVE);
  await admin.run(CUSTOM, { input: { valueA: 999, valueB: 0, userId: ada.user.id } });

  for (let round = 0; round < 2; round += 1) await answer(zhenya, clock, await zhenya.run(ADAPTIVE));
}
