import { computerOpponent, OPPONENT } from '../features/games/rules/opponent.js';
import { RANDOM } from '../platform/random/random.js';
import { Layer } from '../layer/index.js';
import { CONFIRM_MODE, LiveConfirmMode } from './confirm/confirm-mode.js';
import { CONFIRM_PARSER, confirmParser } from './confirm/confirm-parser.js';
import { CONFIRM_VIEW, confirmView } from './confirm/confirm-view.js';
import { CONTROLLER, LiveController } from './controller.js';
import { GAME_MODE, LiveGameMode } from './game/game-mode.js';
import { GAME_PARSER, gameParser } from './game/game-parser.js';
import { GAME_VIEW, gameView } from './game/game-view.js';
import { RULES, rules } from './game/rules.js';
import { LiveMenuMode, MENU_MODE } from './menu/menu-mode.js';
import { MENU_PARSER, menuParser } from './menu/menu-parser.js';
import { MENU_VIEW, menuView } from './menu/menu-view.js';
import { PALETTE } from './palette.js';
import { PLAY_OPTIONS } from './ports.js';
import { RunLoop } from './run-loop.js';

// Each mode is fed its own parts, which `to` then hides from everything else.

const menuMode = Layer.fromValue(MENU_PARSER, menuParser)
  .and(Layer.fromFactory(MENU_VIEW, [PALETTE], menuView))
  .to(Layer.fromClass(MENU_MODE, LiveMenuMode));

const confirmMode = Layer.fromValue(CONFIRM_PARSER, confirmParser)
  .and(Layer.fromFactory(CONFIRM_VIEW, [PALETTE], confirmView))
  .to(Layer.fromClass(CONFIRM_MODE, LiveConfirmMode));

const gameMode = Layer.fromValue(GAME_PARSER, gameParser)
  .and(Layer.fromFactory(GAME_VIEW, [PALETTE, PLAY_OPTIONS], gameView))
  .and(Layer.fromValue(RULES, rules))
  .and(Layer.fromFactory(OPPONENT, [RANDOM], computerOpponent))
  .to(Layer.fromClass(GAME_MODE, LiveGameMode));

/** The game needs a Terminal, a Palette, PlayOptions and Random, from the command or from a spec. */
export const TerminalModule = Layer.module('TerminalModule', {
  providers: [menuMode, confirmMode, gameMode, Layer.fromClass(CONTROLLER, LiveController), RunLoop],
  exports: [RunLoop],
});
