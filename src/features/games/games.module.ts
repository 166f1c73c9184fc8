import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../compat/also-a-layer.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { RANDOM } from '../../platform/random/random.js';
import { AuthModule } from '../auth/index.js';
import { UsersModule } from '../users/index.js';
import { ABANDONED_GAME_REPOSITORY } from './abandoned-game.repository.js';
import { GameResolver } from './api/game.resolver.js';
import { GameCatchUp } from './game-catch-up.js';
import { GameCleanup } from './game-cleanup.js';
import { GameEvents } from './game-events.js';
import { GAME_REPOSITORY } from './game.repository.js';
import { GameService } from './game.service.js';
import { computerOpponent, OPPONENT } from './rules/opponent.js';
import { MemoryAbandonedGameRepository } from './storage/abandoned-game.memory-repository.js';
import { SqlAbandonedGameRepository } from './storage/abandoned-game.sql-repository.js';
import { GameEntity } from './storage/game.entity.js';
import { MemoryGameRepository } from './storage/game.memory-repository.js';
import { SqlGameRepository } from './storage/game.sql-repository.js';
import { Games1797724804000 } from './storage/migrations/1797724804000-games.js';

@Module({
  imports: [
    DatabaseModule.forFeature({ entities: [GameEntity], migrations: [Games1797724804000] }),
    UsersModule,
    AuthModule,
  ],
  providers: [
    provideRepository(GAME_REPOSITORY, { memory: MemoryGameRepository, sql: SqlGameRepository }),
    { provide: OPPONENT, inject: [RANDOM], useFactory: computerOpponent },
    GameEvents,
    provideRepository(ABANDONED_GAME_REPOSITORY, {
      memory: MemoryAbandonedGameRepository,
      sql: SqlAbandonedGameRepository,
    }),
    GameCatchUp,
    GameCleanup,
    GameService,
    GameResolver,
  ],
  exports: [GameService, GAME_REPOSITORY],
})
@AlsoALayer
export class GamesModule {}
