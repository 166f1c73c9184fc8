import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../platform/core/also-a-layer.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { ChallengeEntity } from './storage/challenge.entity.js';
import { AttemptEntity } from './storage/attempt.entity.js';
import { ScoreEntity, KnowledgeEntity } from './storage/progress.entity.js';
import { Challenges1797724802000 } from './storage/migrations/1797724802000-challenges.js';
import { Progress1797724803000 } from './storage/migrations/1797724803000-progress.js';
import { UsersModule } from '../users/users.module.js';
import { AuthModule } from '../auth/auth.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { MemoryAttemptRepository } from './storage/attempt.memory-repository.js';
import { ATTEMPT_REPOSITORY } from './attempts/attempt.repository.js';
import { AttemptResolver } from './api/attempt.resolver.js';
import { AttemptService } from './attempts/attempt.service.js';
import { SqlAttemptRepository } from './storage/attempt.sql-repository.js';
import { MemoryChallengeRepository } from './storage/challenge.memory-repository.js';
import { CHALLENGE_REPOSITORY } from './challenge.repository.js';
import { ChallengeResolver } from './api/challenge.resolver.js';
import { ChallengeService } from './challenge.service.js';
import { SqlChallengeRepository } from './storage/challenge.sql-repository.js';
import { LeaderboardResolver } from './api/leaderboard.resolver.js';
import { LeaderboardService } from './leaderboard/leaderboard.service.js';
import { LiveLeaderboard } from './leaderboard/live-leaderboard.js';
import { adaptiveSelector } from './model/adaptive-selector.js';
import { CHALLENGE_SELECTOR } from './model/selector.js';
import { MemoryProgressRepository } from './storage/progress.memory-repository.js';
import { PROGRESS_REPOSITORY } from './progress/progress.repository.js';
import { ProgressResolver } from './api/progress.resolver.js';
import { ProgressService } from './progress/progress.service.js';
import { SqlProgressRepository } from './storage/progress.sql-repository.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [ChallengeEntity, AttemptEntity, ScoreEntity, KnowledgeEntity],
      migrations: [Challenges1797724802000, Progress1797724803000],
    }),
    UsersModule,
    AuthModule,
  ],
  providers: [
    provideRepository(CHALLENGE_REPOSITORY, {
      memory: MemoryChallengeRepository,
      sql: SqlChallengeRepository,
    }),
    provideRepository(ATTEMPT_REPOSITORY, { memory: MemoryAttemptRepository, sql: SqlAttemptRepository }),
    provideRepository(PROGRESS_REPOSITORY, { memory: MemoryProgressRepository, sql: SqlProgressRepository }),
    { provide: CHALLENGE_SELECTOR, useValue: adaptiveSelector },
    ChallengeService,
    ChallengeResolver,
    AttemptService,
    AttemptResolver,
    ProgressService,
    ProgressResolver,
    LeaderboardService,
    LiveLeaderboard,
    LeaderboardResolver,
  ],
  exports: [
    ChallengeService,
    AttemptService,
    ProgressService,
    LeaderboardService,
    CHALLENGE_REPOSITORY,
    ATTEMPT_REPOSITORY,
    PROGRESS_REPOSITORY,
  ],
})
@AlsoALayer
export class ChallengesModule {}
