// Released names of times-table practice and classes.

export {
  /** @deprecated Declare a GraphQL type of your own. */
  LeaderboardRowType,
  /** @deprecated Declare a GraphQL type of your own. */
  PeriodEnum,
} from '../features/challenges/api/leaderboard.types.js';
export {
  /** @deprecated Declare a GraphQL type of your own. */
  PracticeStatsType,
} from '../features/challenges/api/progress.types.js';
export {
  /** @deprecated Use `Id`, or the type of the `id` field. */
  type AttemptId,
} from '../features/challenges/attempts/attempt.js';
export {
  /** @deprecated Use `Id`, or the type of the `id` field. */
  type ChallengeId,
  /** @deprecated Use `ChallengeService`. */
  tablesSchema,
} from '../features/challenges/challenge.js';
export {
  /** @deprecated Use `LeaderboardService`. */
  leaderboardSchema,
  /** @deprecated Use `LeaderboardService`. */
  type LeaderboardRequest,
  /** @deprecated Use `LeaderboardService`. */
  type LeaderboardPeriod,
  /** @deprecated Use `LeaderboardService`. */
  ranked,
} from '../features/challenges/leaderboard/leaderboard.js';
export {
  /** @deprecated Use `VisibilityService`. */
  LEADERBOARD_SETTINGS,
  /** @deprecated Use `VisibilityService`. */
  type LeaderboardSettings,
} from '../features/challenges/leaderboard/visibility.service.js';
export {
  /** @deprecated Inject `CHALLENGE_SELECTOR`. */
  adaptiveSelector,
} from '../features/challenges/model/adaptive-selector.js';
export {
  /** @deprecated Take the type from `ChallengeSelector`. */
  type Factors,
  /** @deprecated Use `ProgressService`. */
  FACTS,
} from '../features/challenges/model/facts.js';
export {
  /** @deprecated Use `ProgressService`. */
  type Knowledge,
  /** @deprecated Use `ProgressService`. */
  NO_KNOWLEDGE,
  /** @deprecated Use `ProgressService`. */
  chanceOf,
} from '../features/challenges/model/knowledge.js';
export {
  /** @deprecated Take the type from `ChallengeSelector`. */
  type Situation,
} from '../features/challenges/model/selector.js';
export {
  /** @deprecated Use `ProgressService`. */
  type Learner,
  /** @deprecated Use `ProgressService`. */
  statsOf,
} from '../features/challenges/progress/practice-stats.js';
export {
  /** @deprecated Use `ProgressService`. */
  SCORES_TOPIC,
} from '../features/challenges/progress/progress.service.js';
export {
  /** @deprecated Use `ProgressService`. */
  pointsIn,
  /** @deprecated Take the type from `ProgressRepository`. */
  type Score,
  /** @deprecated Use `ProgressService`. */
  weekOf,
} from '../features/challenges/progress/score.js';
export {
  /** @deprecated Mark a method with `ProvidesTables` from `strata-server/kit`. */
  AssignedTables as SetTables,
} from '../features/challenges/assigned-tables.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryAbsenceRepository,
} from '../features/challenges/storage/absence.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryAttemptRepository,
} from '../features/challenges/storage/attempt.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryChallengeRepository,
} from '../features/challenges/storage/challenge.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryCheckRepository,
} from '../features/challenges/storage/check.memory-repository.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryProgressRepository,
} from '../features/challenges/storage/progress.memory-repository.js';
export {
  /** @deprecated Use `ClassService`. */
  JOIN_CODES,
  /** @deprecated Use `ClassService`. */
  type JoinCodes,
} from '../features/classes/join-code.js';
export {
  /** @deprecated Use `Id`, or the type of the `id` field. */
  type ClassId,
  /** @deprecated Take the type from `ClassRepository`. */
  type Enrolment,
} from '../features/classes/practice-class.js';
export {
  /** @deprecated Use `memoryRepositories` from `strata-server/testing`, or implement the interface. */
  MemoryClassRepository,
} from '../features/classes/storage/class.memory-repository.js';
