import { Injectable } from '@nestjs/common';
import { ok, ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { EVENT_BUS, type EventBus, type Topic } from '../../../platform/events/event-bus.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import type {
  Forbidden,
  InvalidInput,
  NotFound,
  StoreUnavailable,
} from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { UserService } from '../../users/index.js';
import type { Challenge } from '../challenge.js';
import { factOf } from '../model/facts.js';
import { hasMasteredATable, type Knowledge, learn, NO_KNOWLEDGE } from '../model/knowledge.js';
import { type Learner, type PracticeStats, statsOf } from './practice-stats.js';
import {
  FIND_LEARNERS,
  type FindLearners,
  PROGRESS_REPOSITORY,
  type ProgressRepository,
} from './progress.repository.js';
import { addAttempt, type Badge, noScore, POINTS_PER_ANSWER, type Score } from './score.js';

/** Announces that someone's points, badges or visibility have changed. */
export const SCORES_TOPIC: Topic<null> = 'scores';

export interface Reward {
  readonly points: number;
  readonly newBadges: readonly Badge[];
}

export interface FactAnswer {
  readonly fact: number;
  readonly isRight: boolean;
  readonly milliseconds: number;
}

@Injectable()
export class ProgressService {
  constructor(
    @Inject(PROGRESS_REPOSITORY) private readonly progress: ProgressRepository,
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly users: UserService,
    @Inject(FIND_LEARNERS) private readonly findLearners: FindLearners,
  ) {}

  stats(
    actor: Actor,
    alias?: string | null,
  ): ResultAsync<PracticeStats, InvalidInput | Forbidden | NotFound | StoreUnavailable> {
    return steps(this, async function* () {
      const learner = yield* this.users.subjectOf(actor, alias);
      return ok(statsOf(yield* this.learnerOf(learner), this.clock.now()));
    });
  }

  knowledgeOf(learner: UserId): Stored<Knowledge> {
    return this.progress.findKnowledge(learner).map((knowledge) => knowledge ?? NO_KNOWLEDGE);
  }

  /** Loads learners, in one batch. The caller has checked that they may be seen. */
  learners(ids: readonly UserId[]): Stored<Learner[]> {
    return this.findLearners(ids).map((found) => {
      const byId = new Map(found.map((learner) => [learner.score.ownerId, learner]));
      return ids.map((id) => byId.get(id) ?? { score: noScore(id), knowledge: NO_KNOWLEDGE });
    });
  }

  /** Updates the knowledge from answers that earn no points. The caller holds the learner's lock. */
  observe(learner: UserId, answers: readonly FactAnswer[]): Stored<unknown> {
    const now = this.clock.now();
    return this.learnerOf(learner).andThen(({ score, knowledge }) =>
      this.progress.save(
        score,
        answers.reduce(
          (known, { fact, isRight, milliseconds }) => learn(known, fact, isRight, now, milliseconds),
          knowledge,
        ),
      ),
    );
  }

  /** Counts a challenge's first attempt. The caller holds the unit of work that stores the attempt. */
  count(challenge: Challenge, isRight: boolean, milliseconds?: number): Stored<Reward> {
    return steps(this, async function* () {
      const [at, fact] = [this.clock.now(), factOf(challenge)];
      const known = yield* this.knowledgeOf(challenge.ownerId);
      const knowledge = fact === undefined ? known : learn(known, fact, isRight, at, milliseconds);
      const points = isRight && challenge.origin !== 'CUSTOM' ? POINTS_PER_ANSWER : 0;
      const attempt = { isRight, points, at, hasMasteredATable: hasMasteredATable(knowledge, at) };
      const { score, newBadges } = addAttempt(yield* this.scoreOf(challenge.ownerId), attempt);
      yield* this.progress.save(score, knowledge);
      if (points > 0 || newBadges.length > 0) yield* this.events.publish(SCORES_TOPIC, null);
      return ok({ points, newBadges });
    });
  }

  private learnerOf(id: UserId): Stored<Learner> {
    return this.knowledgeOf(id).andThen((knowledge) =>
      this.scoreOf(id).map((score) => ({ score, knowledge })),
    );
  }

  private scoreOf(learner: UserId): Stored<Score> {
    return this.progress.findScore(learner).map((score) => score ?? noScore(learner));
  }
}
