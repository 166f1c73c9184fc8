export { AuthModule } from './auth.module.js';
export { AuthService } from './auth.service.js';
export type { Session } from './session.js';
export { SESSION_REPOSITORY, type SessionRepository } from './session.repository.js';
export { SessionService } from './session.service.js';
export { MemorySessionRepository } from './storage/session.memory-repository.js';
export { MemoryThrottleRepository } from './storage/throttle.memory-repository.js';
export {
  THROTTLE_REPOSITORY,
  type Throttle,
  type ThrottleRepository,
} from './throttle/throttle.repository.js';
export { ThrottleService, type ThrottleError } from './throttle/throttle.service.js';
