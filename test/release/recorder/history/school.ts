import type { Household } from './household.js';

export async function writeSchool({ mutate, idOf }: Household) {
  const { id, joinCode } = await mutate('olga', 'createPracticeClass(name: "Year 4") { id joinCode }');
  await idOf('olga', `updatePracticeClass(id: "${id}", name: "Year 4b", tables: [6, 7])`);
  for (const pupil of ['piet', 'dave'] as const) await idOf(pupil, `joinPracticeClass(code: "${joinCode}")`);
  await mutate('dave', `leavePracticeClass(id: "${id}")`);
  await mutate(
    'olga',
    `deletePracticeClass(id: "${await idOf('olga', 'createPracticeClass(name: "Gone")')}")`,
  );

  const check = await mutate('piet', 'startCheck { id questions { valueA valueB } }');
  const answers = check.questions.map(
    ({ valueA, valueB }: any, index: number) =>
      `{ answer: ${index % 5 ? valueA * valueB : 1} milliseconds: 20 }`,
  );
  await idOf('piet', `finishCheck(id: "${check.id}", answers: [${answers.join(' ')}])`);
  await mutate('piet', 'setOnLeaderboard(shown: false)');

  const challenge = await idOf('dave', 'createChallenge(input: { valueA: 3, valueB: 4 })');
  await idOf('dave', `updateChallenge(id: "${challenge}", input: { valueB: 5 })`);
  await mutate('dave', `deleteChallenge(id: "${challenge}")`);
  return { joinCode: joinCode as string };
}
