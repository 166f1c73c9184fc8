import { Injectable } from '@nestjs/common';
import { Inject } from '../../../layer/index.js';
import { Housekeeping } from '../../../platform/core/housekeeping.js';
import { Departures } from '../../users/departures.js';
import { TRASH_REPOSITORY, type TrashRepository } from '../trash/trash.repository.js';
import { TrashService } from '../trash/trash.service.js';
import { Journal } from './journal.js';

/** Removes history and trash when they expire, and with their user. */
@Injectable()
export class TodoCleanup {
  constructor(
    @Inject(TRASH_REPOSITORY) deletions: TrashRepository,
    trash: TrashService,
    journal: Journal,
    housekeeping: Housekeeping,
    departures: Departures,
  ) {
    housekeeping.registerInBatches('expired history', 500, (limit) =>
      journal.entries.removeExpired(journal.expiry, limit),
    );
    housekeeping.registerInBatches('expired trash', 50, (limit) => trash.removeExpired(limit));
    departures.register((user) =>
      journal.entries.removeAllOf(user).andThen(() => deletions.removeAllOf(user)),
    );
  }
}
