import { FIELDS, type Field } from '../../features/games/rules/board.js';
import { token } from '../../layer/index.js';
import type { Parser } from '../ports.js';
import { wordParser } from '../word-parser.js';

export type GameParser = Parser<Field | 'menu'>;
export const GAME_PARSER = token<GameParser>('GameParser');

export const GAME_HINT = 'Type a field from 1 to 9, or menu.';

export const gameParser: GameParser = wordParser([...FIELDS, 'menu'], GAME_HINT);
