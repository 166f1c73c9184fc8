import type { Game, GameRepository, UserId } from 'strata-server';
import type { MapDatabase } from './database.js';
import { sliceById } from './slices.js';
import type { Tables } from './tables.js';

function playedBy({ games }: Tables, player: UserId, status?: Game['status']) {
  return [...games.values()]
    .filter(({ crossId, noughtId }) => crossId === player || noughtId === player)
    .filter((game) => status === undefined || game.status === status);
}

export const gameRepository = (database: MapDatabase): GameRepository => ({
  find: (player, id) => database.read((tables) => playedBy(tables, player).find((game) => game.id === id)),
  list: (player, status, slice) =>
    database.read((tables) => sliceById(playedBy(tables, player, status), 'descending', slice)),
  count: (player, status) => database.read((tables) => playedBy(tables, player, status).length),
  insert: (game) => database.write(({ games }) => games.set(game.id, game)),
  update: ({ id, moves, status, winner }, expectedMoves) =>
    database.write(({ games }) => {
      const stored = games.get(id);
      if (stored?.status !== 'ONGOING' || stored.moves.join() !== expectedMoves.join()) return false;
      games.set(id, { ...stored, moves, status, winner });
      return true;
    }),
  removePlayer: (player) =>
    database.write((tables) => {
      const vacated = (seat: UserId | null) => (seat === player ? null : seat);
      for (const game of playedBy(tables, player)) {
        const [crossId, noughtId] = [vacated(game.crossId), vacated(game.noughtId)];
        if (crossId ?? noughtId) tables.games.set(game.id, { ...game, crossId, noughtId });
        else tables.games.delete(game.id);
      }
    }),
});
