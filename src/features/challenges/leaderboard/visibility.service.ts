import { Injectable } from '@nestjs/common';
import { z } from 'zod';
import { Inject, token } from '../../../layer/token.js';
import { choiceVariable } from '../../../platform/config/variables.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type { Stored } from '../../../platform/results/results.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import { EVENT_BUS, type EventBus } from '../../../platform/events/event-bus.js';
import { SCORES_TOPIC } from '../progress/progress.service.js';
import type { Score } from '../progress/score.js';
import { ABSENCE_REPOSITORY, type AbsenceRepository } from './absence.repository.js';

export interface LeaderboardSettings {
  /** Says whether the server-wide leaderboard is shown. */
  readonly isOn: boolean;
}

export const LEADERBOARD_SETTINGS = token<LeaderboardSettings>('LeaderboardSettings');

export const leaderboardVariables: z.ZodType<LeaderboardSettings> = z
  .object({ STRATA_LEADERBOARD: choiceVariable(['on', 'off']).default('on') })
  .transform(({ STRATA_LEADERBOARD }) => ({ isOn: STRATA_LEADERBOARD === 'on' }));

/** Decides who is shown on the leaderboards. */
@Injectable()
export class VisibilityService {
  constructor(
    @Inject(ABSENCE_REPOSITORY) private readonly absences: AbsenceRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(LEADERBOARD_SETTINGS) readonly serverWide: LeaderboardSettings,
  ) {}

  setShown(actor: Actor, shown: boolean): Stored<boolean> {
    return this.unitOfWork.run(actor.id, () =>
      this.absences
        .set(actor.id, !shown)
        .andThen(() => this.events.publish(SCORES_TOPIC, null))
        .map(() => shown),
    );
  }

  hiddenAmong(users: readonly UserId[]): Stored<UserId[]> {
    return this.absences.among(users);
  }

  shownOf(scores: readonly Score[]): Stored<Score[]> {
    return this.hiddenAmong(scores.map(({ ownerId }) => ownerId)).map((ids) => {
      const hidden = new Set(ids);
      return scores.filter(({ ownerId }) => !hidden.has(ownerId));
    });
  }
}
