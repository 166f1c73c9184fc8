export { OnPasswordChanged } from './auth-hooks.js';
export { AuthModule } from './auth.module.js';
export { AuthService } from './auth.service.js';
export { SESSION_REPOSITORY, type SessionRepository } from './session.repository.js';
export { SessionService } from './session.service.js';
export { hashToken, type Session } from './session.js';
export {
  type Throttle,
  THROTTLE_REPOSITORY,
  type ThrottleRepository,
} from './throttle/throttle.repository.js';
export { type ThrottleError, ThrottleService } from './throttle/throttle.service.js';
