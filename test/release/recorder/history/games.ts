import type { SignedInClient, TestClock } from '../../../../src/testing/index.js';
import type { People } from './accounts.js';

const CREATE = 'mutation ($input: CreateGameInput!) { createGame(input: $input) { id } }';
const PLAY = 'mutation ($id: ID!, $field: Int!) { playMove(gameId: $id, field: $field) { id } }';

export async function writeGames({ ada, zhenya }: People, leaver: SignedInClient, clock: TestClock) {
  async function play(cross: SignedInClient, nought: SignedInClient, fields: number[]) {
    clock.advance(30_000);
    const { id } = await cross.run(CREATE, { input: { opponentAlias: nought.user.alias } });
    for (const [turn, field] of fields.entries())
      await (turn % 2 === 0 ? cross : nought).run(PLAY, { id, field });
    return id;
  }

  await play(ada, zhenya, [1, 4, 2, 5]);
  await play(zhenya, ada, [1, 4, 2, 5, 9, 6]);
  await play(ada, zhenya, [1, 2, 3, 5, 4, 6, 8, 7, 9]);
  await ada.run('mutation ($id: ID!) { resignGame(id: $id) { id } }', { id: await play(ada, zhenya, [5]) });

  await play(leaver, ada, [1, 4, 2, 5, 3]);
  await play(ada, leaver, [5, 1]);
  await leaver.run('mutation ($id: ID!) { deleteUser(id: $id) }', { id: leaver.user.id });

  await ada.run(CREATE, { input: { computer: 'RANDOM' } });
  await ada.run(CREATE, { input: { computer: 'TACTICAL', piece: 'NOUGHT' } });
  await ada.run(PLAY, { id: (await ada.run(CREATE, { input: { computer: 'PERFECT' } })).id, field: 1 });
}
