import { Injectable, Optional } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { InvalidInput, StoreUnavailable } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { UserService } from '../../users/index.js';
import { PROGRESS_REPOSITORY, type ProgressRepository } from '../progress/progress.repository.js';
import { type Score, weekOf } from '../progress/score.js';
import { type LeaderboardRequest, type LeaderboardRow, leaderboardSchema, ranked } from './leaderboard.js';
import { VisibilityService } from './visibility.service.js';

@Injectable()
export class LeaderboardService {
  constructor(
    @Inject(PROGRESS_REPOSITORY) private readonly progress: ProgressRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly users: UserService,
    // Programs that construct this service themselves may leave out what follows.
    @Optional() private readonly visibility?: VisibilityService,
  ) {}

  /** Returns the top rows. They are the same for every signed-in user, so it takes no actor. */
  top(request: LeaderboardRequest): ResultAsync<LeaderboardRow[], InvalidInput | StoreUnavailable> {
    return validate(leaderboardSchema, request).asyncAndThen(({ period, first }) =>
      (this.visibility?.serverWide.isOn === false
        ? okAsync([])
        : this.highest(period === 'THIS_WEEK' ? weekOf(this.clock.now()) : undefined, first, first)
      ).andThen((scores) =>
        this.users
          .players(scores.map(({ ownerId }) => ownerId))
          .map((players) => ranked(scores, players, period)),
      ),
    );
  }

  /** Reads the highest visible scores, and reads further down while hidden users leave too few. */
  private highest(week: number | undefined, wanted: number, limit: number): Stored<Score[]> {
    return steps(this, async function* () {
      const scores = yield* this.progress.top(week, limit);
      const shown = this.visibility ? yield* this.visibility.shownOf(scores) : scores;
      if (shown.length >= wanted || scores.length < limit) return ok(shown.slice(0, wanted));
      return await this.highest(week, wanted, 4 * limit);
    });
  }
}
