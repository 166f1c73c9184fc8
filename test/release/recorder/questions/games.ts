import { PAGE, type Interview } from '../interview.js';

const GAME = '{ id board moves status turn winner computer createdAt cross { alias } nought { alias } }';

export async function askAboutGames(interview: Interview) {
  const caller = 'ada';
  const games = await interview.ask({
    name: 'the games of ada',
    caller,
    query: '{ games { totalCount nodes { id } } }',
  });
  await interview.ask({
    name: 'the games of her opponent',
    caller: 'zhenya',
    query: `{ games { nodes ${GAME} } }`,
  });
  for (const status of ['ONGOING', 'WON', 'DRAWN', 'RESIGNED']) {
    await interview.ask({
      name: `the ${status} games`,
      caller,
      query: `{ games(status: ${status}) { totalCount nodes ${GAME} } }`,
    });
  }
  const one = { query: `query ($id: ID!) { game(id: $id) ${GAME} }`, variables: { id: games.nodes[0].id } };
  await interview.ask({ name: 'one game', caller, ...one });
  await interview.askInVain('NOT_FOUND', { name: 'one game, for a stranger', caller: 'grace', ...one });
  await interview.askForPages({
    name: 'games',
    caller,
    query: `query ($after: String) { games(first: 4, after: $after) { ${PAGE} nodes { id } } }`,
  });
}
