import { Module } from '@nestjs/common';
import { AlsoALayer } from '../../compat/also-a-layer.js';
import { FIND_LEARNERS_PROVIDER } from '../../compat/progress-adapter.js';
import { provideSettings } from '../../platform/config/feature-settings.js';
import { DatabaseModule } from '../../platform/database/database.module.js';
import { provideRepository } from '../../platform/database/store.js';
import { AuthModule } from '../auth/index.js';
import { UsersModule } from '../users/index.js';
import { AttemptResolver } from './api/attempt.resolver.js';
import { ChallengeResolver } from './api/challenge.resolver.js';
import { CheckResolver } from './api/check.resolver.js';
import { LeaderboardResolver } from './api/leaderboard.resolver.js';
import { ProgressResolver } from './api/progress.resolver.js';
import { AssignedTables } from './assigned-tables.js';
import { ATTEMPT_REPOSITORY } from './attempts/attempt.repository.js';
import { AttemptService } from './attempts/attempt.service.js';
import { CHALLENGE_REPOSITORY } from './challenge.repository.js';
import { ChallengeService } from './challenge.service.js';
import { CHECK_REPOSITORY } from './checks/check.repository.js';
import { CheckService } from './checks/check.service.js';
import { ABSENCE_REPOSITORY } from './leaderboard/absence.repository.js';
import { LeaderboardService } from './leaderboard/leaderboard.service.js';
import { LiveLeaderboard } from './leaderboard/live-leaderboard.js';
import {
  LEADERBOARD_SETTINGS,
  leaderboardVariables,
  VisibilityService,
} from './leaderboard/visibility.service.js';
import { adaptiveSelector } from './model/adaptive-selector.js';
import { CHALLENGE_SELECTOR } from './model/selector.js';
import { FIND_LEARNERS, PROGRESS_REPOSITORY } from './progress/progress.repository.js';
import { ProgressService } from './progress/progress.service.js';
import { AbsenceEntity } from './storage/absence.entity.js';
import { MemoryAbsenceRepository } from './storage/absence.memory-repository.js';
import { SqlAbsenceRepository } from './storage/absence.sql-repository.js';
import { AttemptEntity } from './storage/attempt.entity.js';
import { MemoryAttemptRepository } from './storage/attempt.memory-repository.js';
import { SqlAttemptRepository } from './storage/attempt.sql-repository.js';
import { ChallengeEntity } from './storage/challenge.entity.js';
import { MemoryChallengeRepository } from './storage/challenge.memory-repository.js';
import { SqlChallengeRepository } from './storage/challenge.sql-repository.js';
import { CheckEntity } from './storage/check.entity.js';
import { MemoryCheckRepository } from './storage/check.memory-repository.js';
import { SqlCheckRepository } from './storage/check.sql-repository.js';
import { Challenges1797724802000 } from './storage/migrations/1797724802000-challenges.js';
import { Progress1797724803000 } from './storage/migrations/1797724803000-progress.js';
import { Fluency1798070402000 } from './storage/migrations/1798070402000-fluency.js';
import { KnowledgeEntity, ScoreEntity } from './storage/progress.entity.js';
import { MemoryProgressRepository } from './storage/progress.memory-repository.js';
import { SqlProgressRepository } from './storage/progress.sql-repository.js';

@Module({
  imports: [
    DatabaseModule.forFeature({
      entities: [ChallengeEntity, AttemptEntity, ScoreEntity, KnowledgeEntity, CheckEntity, AbsenceEntity],
      migrations: [Challenges1797724802000, Progress1797724803000, Fluency1798070402000],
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
    FIND_LEARNERS_PROVIDER,
    provideRepository(CHECK_REPOSITORY, { memory: MemoryCheckRepository, sql: SqlCheckRepository }),
    provideRepository(ABSENCE_REPOSITORY, { memory: MemoryAbsenceRepository, sql: SqlAbsenceRepository }),
    ...provideSettings(LEADERBOARD_SETTINGS, leaderboardVariables),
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
    VisibilityService,
    CheckService,
    CheckResolver,
    AssignedTables,
  ],
  exports: [
    ChallengeService,
    AttemptService,
    ProgressService,
    LeaderboardService,
    CHALLENGE_REPOSITORY,
    ATTEMPT_REPOSITORY,
    PROGRESS_REPOSITORY,
    FIND_LEARNERS,
    CHECK_REPOSITORY,
    ABSENCE_REPOSITORY,
    CheckService,
    VisibilityService,
    AssignedTables,
  ],
})
@AlsoALayer
export class ChallengesModule {}
