import { Injectable } from '@nestjs/common';
import type { Field, Moves } from '../../features/games/rules/board.js';
import { OPPONENT, withReply, type Opponent } from '../../features/games/rules/opponent.js';
import { Inject, token } from '../../layer/index.js';
import { PLAY_OPTIONS, type Mode, type PlayOptions, type Screen } from '../ports.js';
import type { GameState, Next } from '../state.js';
import { GAME_PARSER, type GameParser } from './game-parser.js';
import { GAME_VIEW, type GameView } from './game-view.js';
import { RULES, type Rules } from './rules.js';

export interface GameMode extends Mode<GameState> {
  start(): GameState;
}
export const GAME_MODE = token<GameMode>('GameMode');

@Injectable()
export class LiveGameMode implements GameMode {
  constructor(
    @Inject(GAME_PARSER) private readonly parser: GameParser,
    @Inject(GAME_VIEW) private readonly view: GameView,
    @Inject(RULES) private readonly rules: Rules,
    @Inject(OPPONENT) private readonly opponent: Opponent,
    @Inject(PLAY_OPTIONS) private readonly options: PlayOptions,
  ) {}

  start(): GameState {
    return this.replied([]);
  }

  render(state: GameState): Screen {
    return this.view.render(state);
  }

  handle(state: GameState, line: string): Next {
    if (this.rules.turnOf(state.moves) === null) return { mode: 'menu' };
    return this.parser.parse(line).match<Next>(
      (command) =>
        command === 'menu' ? { mode: 'menu', suspended: state.moves } : this.place(state, command),
      (problem) => ({ ...state, problem }),
    );
  }

  private place(state: GameState, field: Field): GameState {
    return this.rules.play(state.moves, field).match(
      (moves) => this.replied(moves),
      () => ({ ...state, problem: `Field ${field} is taken. Choose a free one.` }),
    );
  }

  private replied(moves: Moves): GameState {
    return { mode: 'game', moves: withReply(moves, this.options.piece, this.options.level, this.opponent) };
  }
}
