import { member } from '../values.js';
import { anAlias, byId, page, type Recipe } from './choices.js';

export const GAMES: Record<string, Recipe> = {
  game: [2, byId('Game')],
  games: [
    3,
    (context) => ({
      ...page(context),
      ...context.dice.some(0.5, { status: member(context.dice, 'GameStatus') }),
    }),
  ],
  createGame: [
    3,
    (context) => {
      const { dice } = context;
      const [computer, opponentAlias] = [member(dice, 'ComputerLevel'), anAlias(context)];
      const against = dice.mostly<object>(
        [{ computer }, { opponentAlias }],
        [{}, { computer, opponentAlias }],
      );
      return { input: { ...against, piece: member(dice, 'Piece') } };
    },
  ],
  playMove: [
    16,
    ({ dice, id }) => ({ gameId: id('Game'), field: dice.mostly([dice.integer(1, 9)], [0, 10]) }),
  ],
  resignGame: [1.5, byId('Game')],
};
