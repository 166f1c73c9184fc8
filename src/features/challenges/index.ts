export { AttemptType } from './api/attempt.types.js';
export { ChallengeType } from './api/challenge.types.js';
export { LeaderboardRowType, PeriodEnum } from './api/leaderboard.types.js';
export { PracticeStatsType } from './api/progress.types.js';
export type { Attempt, AttemptId } from './attempts/attempt.js';
export { ATTEMPT_REPOSITORY, type AttemptRepository } from './attempts/attempt.repository.js';
export { AttemptService } from './attempts/attempt.service.js';
export { type Challenge, type ChallengeId, tablesSchema } from './challenge.js';
export { CHALLENGE_REPOSITORY, type ChallengeRepository } from './challenge.repository.js';
export { ChallengeService } from './challenge.service.js';
export { ChallengesModule } from './challenges.module.js';
export { CHECK_REPOSITORY, type CheckRepository } from './checks/check.repository.js';
export { CheckService } from './checks/check.service.js';
export { ABSENCE_REPOSITORY, type AbsenceRepository } from './leaderboard/absence.repository.js';
export {
  type LeaderboardRow,
  leaderboardSchema,
  type LeaderboardRequest,
  type LeaderboardPeriod,
  ranked,
} from './leaderboard/leaderboard.js';
export { LeaderboardService } from './leaderboard/leaderboard.service.js';
export {
  LEADERBOARD_SETTINGS,
  type LeaderboardSettings,
  VisibilityService,
} from './leaderboard/visibility.service.js';
export { adaptiveSelector } from './model/adaptive-selector.js';
export { type Factors, FACTS } from './model/facts.js';
export { type Knowledge, NO_KNOWLEDGE, chanceOf } from './model/knowledge.js';
export { CHALLENGE_SELECTOR, type ChallengeSelector, type Situation } from './model/selector.js';
export { type Learner, type PracticeStats, statsOf } from './progress/practice-stats.js';
export { PROGRESS_REPOSITORY, type ProgressRepository } from './progress/progress.repository.js';
export { ProgressService, SCORES_TOPIC } from './progress/progress.service.js';
export { pointsIn, type Score, weekOf } from './progress/score.js';
export { SetTables } from './set-tables.js';
export { MemoryAbsenceRepository } from './storage/absence.memory-repository.js';
export { MemoryAttemptRepository } from './storage/attempt.memory-repository.js';
export { MemoryChallengeRepository } from './storage/challenge.memory-repository.js';
export { MemoryCheckRepository } from './storage/check.memory-repository.js';
export { MemoryProgressRepository } from './storage/progress.memory-repository.js';
