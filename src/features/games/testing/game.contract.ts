import type { UserId } from '../../../platform/identity/actor.js';
import type { Game } from '../game.js';
import { GAME_REPOSITORY } from '../game.repository.js';
import {
  gives,
  newId,
  NOW,
  storeUser,
  value,
  type Bench,
  type Contract,
} from '../../../testing/contracts/contract.js';

async function storeGame(get: Bench['get'], crossId: UserId | null, noughtId: UserId | null): Promise<Game> {
  const computer = crossId && noughtId ? null : 'PERFECT';
  const game: Game = {
    id: newId(),
    crossId,
    noughtId,
    computer,
    moves: [5],
    status: 'ONGOING',
    winner: null,
    createdAt: NOW,
  };
  await value(get(GAME_REPOSITORY).insert(game));
  return game;
}

export const gameContract: Contract = {
  async 'shows a game to both players and nobody else, newest first from either seat'({
    get,
    owner,
    stranger,
  }) {
    const games = get(GAME_REPOSITORY);
    const [first, second, third] = [
      await storeGame(get, owner, stranger),
      await storeGame(get, null, owner),
      await storeGame(get, owner, null),
    ];
    await gives(games.find(stranger, first.id), first);
    await gives(games.find((await storeUser(get)).id, first.id), undefined);
    await gives(games.list(owner, undefined, { limit: 2 }), [third, second]);
    await gives(games.list(owner, 'ONGOING', { limit: 2, after: second.id }), [first]);
    await gives(games.count(owner, 'ONGOING'), 3);
    await gives(games.count(owner, 'WON'), 0);
  },

  async 'updates only a game that is on and has the expected moves'({ get, owner }) {
    const games = get(GAME_REPOSITORY);
    const game = await storeGame(get, owner, null);
    const resigned: Game = { ...game, status: 'RESIGNED', winner: 'NOUGHT' };
    await gives(games.update(resigned, []), false);
    await gives(games.update(resigned, [5]), true);
    await gives(games.update({ ...game, moves: [5, 1] }, [5]), false);
    await gives(games.find(owner, game.id), resigned);
  },

  async 'leaves a game to the player who stays'({ get, owner, stranger }) {
    const games = get(GAME_REPOSITORY);
    const shared = await storeGame(get, stranger, owner);
    await storeGame(get, owner, null);
    await value(games.removePlayer(owner));
    await gives(games.count(owner, undefined), 0);
    await gives(games.list(stranger, undefined, { limit: 9 }), [{ ...shared, noughtId: null }]);
  },
};
