import { Injectable } from '@nestjs/common';
import { Inject } from '../../../layer/index.js';
import { Departures } from '../departures.js';
import { USAGE_REPOSITORY, type UsageRepository } from './usage.repository.js';

@Injectable()
export class UsageDepartures {
  constructor(@Inject(USAGE_REPOSITORY) usage: UsageRepository, departures: Departures) {
    departures.register((user) => usage.remove(user));
  }
}
