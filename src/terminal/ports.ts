import type { Result } from 'neverthrow';
import type { Piece } from '../features/games/rules/board.js';
import type { ComputerLevel } from '../features/games/rules/strategies.js';
import { token } from '../layer/index.js';
import type { Next } from './state.js';

export interface Screen {
  readonly header: string;
  readonly content: string;
  readonly footer: string;
}

export interface Terminal {
  show(screen: Screen): void;
  /** Gives undefined at the end of the input, or after Ctrl-C. */
  readLine(): Promise<string | undefined>;
}
export const TERMINAL = token<Terminal>('Terminal');

export interface Parser<Command> {
  /** The error is a sentence for the footer. */
  parse(line: string): Result<Command, string>;
}

export interface View<State> {
  render(state: State): Screen;
}

export interface Mode<State> extends View<State> {
  handle(state: State, line: string): Next;
}

export interface PlayOptions {
  readonly level: ComputerLevel;
  readonly piece: Piece;
}
export const PLAY_OPTIONS = token<PlayOptions>('PlayOptions');
