import { made, OWNER, SIGNED_IN, type Access } from '../../../testing/access.js';

export const access: Access = {
  belongings: {
    game: (owner) => made(owner, 'createGame(input: { computer: RANDOM })'),
  },
  rows: [
    ['game(id: "$game") { id }', OWNER],
    ['games { totalCount }', SIGNED_IN],
    ['createGame(input: { computer: RANDOM }) { id }', SIGNED_IN],
    ['playMove(gameId: "$game", field: 5) { id }', OWNER],
    ['resignGame(id: "$game") { id }', OWNER],
    ['gameChanged(id: "$game") { id }', OWNER],
  ],
};
