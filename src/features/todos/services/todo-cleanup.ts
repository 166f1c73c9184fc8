import { Injectable } from '@nestjs/common';
import { Inject } from '../../../layer/index.js';
import { OnHousekeeping } from '../../../platform/background/housekeeping.js';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import type { Instant } from '../../../platform/time/clock.js';
import { OnUserDeleted } from '../../users/index.js';
import { TRASH_REPOSITORY, type TrashRepository } from '../ports/trash.repository.js';
import { Journal } from '../write/journal.js';
import { TrashService } from './trash.service.js';

/** Removes history and trash when they expire, and with their user. */
@Injectable()
export class TodoCleanup {
  constructor(
    @Inject(TRASH_REPOSITORY) private readonly deletions: TrashRepository,
    private readonly trash: TrashService,
    private readonly journal: Journal,
  ) {}

  @OnHousekeeping({ name: 'expired history', batchSize: 500 })
  removeExpiredHistory(limit: number, now: Instant): Stored<number> {
    return this.journal.entries.removeExpired(this.journal.expiryAt(now), limit);
  }

  @OnHousekeeping({ name: 'expired trash', batchSize: 50 })
  removeExpiredTrash(limit: number, now: Instant): Stored<number> {
    return this.trash.removeExpired(limit, now);
  }

  @OnUserDeleted()
  removeAllOf(user: UserId): Stored<unknown> {
    return this.journal.entries.removeAllOf(user).andThen(() => this.deletions.removeAllOf(user));
  }
}
