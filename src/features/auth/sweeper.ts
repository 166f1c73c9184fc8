import { Injectable } from '@nestjs/common';
import { Housekeeping } from '../../platform/core/housekeeping.js';
import { SessionService } from './session.service.js';
import { ThrottleService } from './throttle/throttle.service.js';

/** Expired tokens and counts are ignored anyway, so deleting them can wait. */
@Injectable()
export class Sweeper {
  constructor(housekeeping: Housekeeping, sessions: SessionService, throttle: ThrottleService) {
    housekeeping.register('expired tokens', () => sessions.removeExpired());
    housekeeping.register('expired counts', () => throttle.removeExpired());
  }
}
