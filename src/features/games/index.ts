export { GameType } from './api/game.types.js';
export { GAME_REPOSITORY, type GameRepository } from './game.repository.js';
export { GameService } from './game.service.js';
export type { Game } from './game.js';
export { type Opponent, OPPONENT } from './rules/opponent.js';
