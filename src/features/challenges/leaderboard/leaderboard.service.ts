import { Injectable } from '@nestjs/common';
import type { ResultAsync } from 'neverthrow';
import { CLOCK, type Clock } from '../../../platform/core/clock.js';
import type { InvalidInput, StoreUnavailable } from '../../../platform/core/errors.js';
import { validate } from '../../../platform/core/validation.js';
import { Inject } from '../../../layer/index.js';
import { UserService } from '../../users/user.service.js';
import { PROGRESS_REPOSITORY, type ProgressRepository } from '../progress/progress.repository.js';
import { weekOf } from '../progress/score.js';
import { leaderboardSchema, ranked, type LeaderboardRequest, type LeaderboardRow } from './leaderboard.js';

@Injectable()
export class LeaderboardService {
  constructor(
    @Inject(PROGRESS_REPOSITORY) private readonly progress: ProgressRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly users: UserService,
  ) {}

  /** It is the same for every signed-in user, so it takes no actor. */
  top(request: LeaderboardRequest): ResultAsync<LeaderboardRow[], InvalidInput | StoreUnavailable> {
    return validate(leaderboardSchema, request).asyncAndThen(({ period, first }) =>
      this.progress
        .top(period === 'THIS_WEEK' ? weekOf(this.clock.now()) : undefined, first)
        .andThen((scores) =>
          this.users
            .players(scores.map(({ ownerId }) => ownerId))
            .map((players) => ranked(scores, players, period)),
        ),
    );
  }
}
