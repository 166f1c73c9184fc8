import type { Moves } from '../features/games/rules/board.js';

/** `problem` says what was wrong with the last input. It shows in the footer. */
interface BaseState {
  readonly problem?: string;
}

export interface MenuState extends BaseState {
  readonly mode: 'menu';
  readonly suspended?: Moves;
}

export interface ConfirmState extends BaseState {
  readonly mode: 'confirm';
  readonly action: 'new game' | 'quit';
  readonly suspended: Moves;
}

export interface GameState extends BaseState {
  readonly mode: 'game';
  readonly moves: Moves;
}

export type State = MenuState | ConfirmState | GameState;

/** Says what an input leads to. Only the game mode can start a game, so the others ask for one. */
export type Next = State | 'new game' | 'quit';
