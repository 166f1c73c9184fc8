import { repository } from '../../platform/database/store.js';
import { Layer } from '../../layer/index.js';
import { GameResolver } from './api/game.resolver.js';
import { GameDepartures } from './game-departures.js';
import { GameEvents } from './game-events.js';
import { GAME_REPOSITORY } from './game.repository.js';
import { GameService } from './game.service.js';
import { OpponentLayer } from './rules/opponent.js';
import { MemoryGameRepository } from './storage/game.memory-repository.js';
import { SqlGameRepository } from './storage/game.sql-repository.js';

export const GamesModule = Layer.module('GamesModule', {
  providers: [
    repository(GAME_REPOSITORY, { memory: MemoryGameRepository, sql: SqlGameRepository }),
    OpponentLayer,
    GameEvents,
    GameDepartures,
    GameService,
    GameResolver,
  ],
  exports: [GameService],
});
