import { PAGE, type Interview } from '../interview.js';

const CHALLENGE = '{ id valueA valueB origin answered createdAt }';
const ATTEMPT = `{ id resultAttempt solution correct points newBadges createdAt player { alias } challenge { id } }`;
const SCORE = 'attempts correct points streak bestStreak badges';

export async function askAboutPractice(interview: Interview) {
  const ask = (name: string, query: string, id?: string) =>
    interview.ask({ name, caller: 'ada', query, variables: id ? { id } : undefined });

  const challenges = await ask(
    'the answered challenges',
    `{ challenges(answered: true) { totalCount nodes ${CHALLENGE} } }`,
  );
  await ask('the unanswered challenges', `{ challenges(answered: false) { totalCount nodes ${CHALLENGE} } }`);
  await ask('one challenge', `query ($id: ID!) { challenge(id: $id) ${CHALLENGE} }`, challenges.nodes[0].id);
  const attempts = await ask('the attempts', `{ attempts { nodes ${ATTEMPT} } }`);
  await ask('one attempt', `query ($id: ID!) { attempt(id: $id) ${ATTEMPT} }`, attempts.nodes[0].id);
  for (const field of ['challenges', 'attempts']) {
    await interview.askForPages({
      name: field,
      caller: 'ada',
      query: `query ($after: String) { ${field}(first: 15, after: $after) { ${PAGE} nodes { id } } }`,
    });
  }

  await ask(
    'the practice of ada',
    `{ practiceStats { ${SCORE} facts { valueA valueB attempts correct mastery } } }`,
  );
  for (const alias of ['ЖЕНЯ', 'grace', 'newcomer']) {
    await interview.ask({
      name: `the practice of ${alias}, for an admin`,
      caller: 'admin',
      query: `query ($alias: String) { practiceStats(alias: $alias) { ${SCORE} } attempts(alias: $alias) { nodes ${ATTEMPT} } }`,
      variables: { alias },
    });
  }
  for (const period of ['ALL_TIME', 'THIS_WEEK']) {
    await ask(
      `the ${period} leaderboard`,
      `{ leaderboard(period: ${period}) { rank points badges player { id alias } } }`,
    );
  }
}
