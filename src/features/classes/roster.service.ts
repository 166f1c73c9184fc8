import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../layer/token.js';
import { steps, type Stored } from '../../platform/results/results.js';
import {
  CHECK_REPOSITORY,
  type CheckRepository,
  ProgressService,
  VisibilityService,
} from '../challenges/index.js';
import { UserService } from '../users/index.js';
import { CLASS_REPOSITORY, type ClassRepository } from './class.repository.js';
import type { PracticeClass } from './practice-class.js';
import type { RosterEntry } from './roster.js';

@Injectable()
export class RosterService {
  constructor(
    @Inject(CLASS_REPOSITORY) private readonly classes: ClassRepository,
    @Inject(CHECK_REPOSITORY) private readonly checks: CheckRepository,
    private readonly progress: ProgressService,
    private readonly visibility: VisibilityService,
    private readonly users: UserService,
  ) {}

  /** Lists pupils by alias, in a fixed number of queries. The caller has checked access to the classes. */
  of(classes: readonly PracticeClass[]): Stored<RosterEntry[]> {
    return steps(this, async function* () {
      const enrolments = yield* this.classes.enrolments([...new Set(classes.map(({ id }) => id))]);
      const ids = [...new Set(enrolments.map(({ ownerId }) => ownerId))];
      const players = new Map((yield* this.users.players(ids)).map((player) => [player.id, player]));
      const learners = new Map(
        (yield* this.progress.learners(ids)).map((learner) => [learner.score.ownerId, learner]),
      );
      const scores = new Map(
        (yield* this.checks.lastFinished(ids)).map(({ ownerId, score }) => [ownerId, score]),
      );
      const hidden = new Set(yield* this.visibility.hiddenAmong(ids));
      const entries = enrolments.flatMap(({ ownerId: id, classId }) => {
        const [player, learner] = [players.get(id), learners.get(id)];
        return player && learner
          ? {
              ...learner,
              classId,
              player,
              isOnLeaderboard: !hidden.has(id),
              lastCheckScore: scores.get(id) ?? null,
            }
          : [];
      });
      return ok(
        entries.sort((a, b) => a.player.alias.localeCompare(b.player.alias, 'en', { numeric: true })),
      );
    });
  }
}
