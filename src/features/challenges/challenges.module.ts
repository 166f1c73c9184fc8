import { repository } from '../../platform/database/store.js';
import { Layer } from '../../layer/index.js';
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

export const ChallengesModule = Layer.module('ChallengesModule', {
  providers: [
    repository(CHALLENGE_REPOSITORY, { memory: MemoryChallengeRepository, sql: SqlChallengeRepository }),
    repository(ATTEMPT_REPOSITORY, { memory: MemoryAttemptRepository, sql: SqlAttemptRepository }),
    repository(PROGRESS_REPOSITORY, { memory: MemoryProgressRepository, sql: SqlProgressRepository }),
    Layer.fromValue(CHALLENGE_SELECTOR, adaptiveSelector),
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
  exports: [ChallengeService, AttemptService, ProgressService, LeaderboardService],
});
