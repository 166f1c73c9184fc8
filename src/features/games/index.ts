export { GameType } from './api/game.types.js';
export { GameEvents } from './game-events.js';
export type { Game, GameId } from './game.js';
export { GAME_REPOSITORY, type GameRepository } from './game.repository.js';
export { GameService } from './game.service.js';
export { GamesModule } from './games.module.js';
export { computerOpponent, OPPONENT, type Opponent } from './rules/opponent.js';
export { MemoryGameRepository } from './storage/game.memory-repository.js';
