import {
  FIELDS,
  pieceAt,
  turnOf,
  winnerOf,
  type Field,
  type Moves,
} from '../../features/games/rules/board.js';
import { token } from '../../layer/index.js';
import { footerOf, type Palette } from '../palette.js';
import type { PlayOptions, View } from '../ports.js';
import type { GameState } from '../state.js';
import { GAME_HINT } from './game-parser.js';

export type GameView = View<GameState>;
export const GAME_VIEW = token<GameView>('GameView');

const SYMBOLS = { CROSS: 'X', NOUGHT: 'O' } as const;

export function gameView(palette: Palette, options: PlayOptions): GameView {
  return {
    render: ({ moves, problem }) => ({
      header: palette.heading(statusLine(moves, options)),
      content: board(moves, palette),
      footer: footerOf(palette, problem, turnOf(moves) ? GAME_HINT : 'Press Enter for the menu.'),
    }),
  };
}

function statusLine(moves: Moves, { piece, level }: PlayOptions): string {
  const winner = winnerOf(moves);
  if (winner) return winner === piece ? 'You win!' : 'The computer wins.';
  if (!turnOf(moves)) return 'It is a draw.';
  const last = moves.at(-1);
  const reply = last === undefined ? '' : ` It played ${last}.`;
  return `You are ${SYMBOLS[piece]}, against the ${level.toLowerCase()} computer.${reply}`;
}

function board(moves: Moves, palette: Palette): string {
  const cell = (field: Field): string => {
    const piece = pieceAt(moves, field);
    if (!piece) return palette.faint(String(field));
    return (piece === 'CROSS' ? palette.cross : palette.nought)(SYMBOLS[piece]);
  };
  const rows = [0, 3, 6].map(
    (start) =>
      `   ${FIELDS.slice(start, start + 3)
        .map(cell)
        .join(' │ ')}`,
  );
  return rows.join('\n  ───┼───┼───\n');
}
