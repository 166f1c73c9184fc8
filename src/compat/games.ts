// Released names of tic-tac-toe.

export {
  /** @deprecated Use `GameService`, or the subscriptions of the API. */
  GameEvents,
} from '../features/games/game-events.js';
export {
  /** @deprecated Use `Id`, or the type of the `id` field. */
  type GameId,
} from '../features/games/game.js';
export {
  /** @deprecated Inject `OPPONENT`. */
  computerOpponent,
} from '../features/games/rules/opponent.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryGameRepository,
} from '../features/games/storage/game.memory-repository.js';
