export { AttemptType } from './api/attempt.types.js';
export { ChallengeType } from './api/challenge.types.js';
export { LeaderboardRowType, PeriodEnum } from './api/leaderboard.types.js';
export { PracticeStatsType } from './api/progress.types.js';
export { ProvidesTables } from './assigned-tables.js';
export { ATTEMPT_REPOSITORY, type AttemptRepository } from './attempts/attempt.repository.js';
export { AttemptService } from './attempts/attempt.service.js';
export type { Attempt } from './attempts/attempt.js';
export { CHALLENGE_REPOSITORY, type ChallengeRepository } from './challenge.repository.js';
export { ChallengeService } from './challenge.service.js';
export { type Challenge, tablesSchema } from './challenge.js';
export { ChallengesModule } from './challenges.module.js';
export { CHECK_REPOSITORY, type CheckRepository } from './checks/check.repository.js';
export { CheckService } from './checks/check.service.js';
export { ABSENCE_REPOSITORY, type AbsenceRepository } from './leaderboard/absence.repository.js';
export { LeaderboardService } from './leaderboard/leaderboard.service.js';
export {
  type LeaderboardPeriod,
  type LeaderboardRequest,
  type LeaderboardRow,
  leaderboardSchema,
  ranked,
} from './leaderboard/leaderboard.js';
export { VisibilityService } from './leaderboard/visibility.service.js';
export { type Factors, FACTS } from './model/facts.js';
export { chanceOf, NO_KNOWLEDGE } from './model/knowledge.js';
export { CHALLENGE_SELECTOR, type ChallengeSelector } from './model/selector.js';
export { type Learner, type PracticeStats, statsOf } from './progress/practice-stats.js';
export { PROGRESS_REPOSITORY, type ProgressRepository } from './progress/progress.repository.js';
export { ProgressService } from './progress/progress.service.js';
export { pointsIn, type Score, weekOf } from './progress/score.js';
