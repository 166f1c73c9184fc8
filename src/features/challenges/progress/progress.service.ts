import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import { CLOCK, type Clock } from '../../../platform/core/clock.js';
import type { Forbidden, InvalidInput, NotFound, StoreUnavailable } from '../../../platform/core/errors.js';
import { steps, type Stored } from '../../../platform/core/results.js';
import { EVENT_BUS, type EventBus, type Topic } from '../../../platform/events/event-bus.js';
import { Inject } from '../../../layer/index.js';
import { UserService } from '../../users/user.service.js';
import type { Challenge } from '../challenge.js';
import { factOf, FACTS, type Factors } from '../model/facts.js';
import { chanceOf, hasMasteredATable, learn, NO_KNOWLEDGE, type Knowledge } from '../model/knowledge.js';
import { PROGRESS_REPOSITORY, type ProgressRepository } from './progress.repository.js';
import { addAttempt, noScore, POINTS_PER_ANSWER, type Badge, type Score } from './score.js';

/** Someone's points or badges have changed. */
export const SCORES_TOPIC: Topic<null> = 'scores';

export interface Reward {
  readonly points: number;
  readonly newBadges: readonly Badge[];
}

export interface FactStats extends Factors {
  readonly attempts: number;
  readonly correct: number;
  readonly mastery: number;
}

export interface PracticeStats extends Score {
  readonly facts: readonly FactStats[];
}

@Injectable()
export class ProgressService {
  constructor(
    @Inject(PROGRESS_REPOSITORY) private readonly progress: ProgressRepository,
    @Inject(EVENT_BUS) private readonly events: EventBus,
    @Inject(CLOCK) private readonly clock: Clock,
    private readonly users: UserService,
  ) {}

  stats(
    actor: Actor,
    alias?: string | null,
  ): ResultAsync<PracticeStats, InvalidInput | Forbidden | NotFound | StoreUnavailable> {
    return steps(this, async function* () {
      const learner = yield* this.users.subjectOf(actor, alias);
      const knowledge = yield* this.knowledgeOf(learner);
      const now = this.clock.now();
      const facts = FACTS.map((factors, fact) => {
        const { attempts = 0, correct = 0 } = knowledge.facts[fact] ?? {};
        return { ...factors, attempts, correct, mastery: chanceOf(knowledge, fact, now) };
      });
      return ok({ ...(yield* this.scoreOf(learner)), facts });
    });
  }

  knowledgeOf(learner: UserId): Stored<Knowledge> {
    return this.progress.findKnowledge(learner).map((knowledge) => knowledge ?? NO_KNOWLEDGE);
  }

  /** Counts a challenge's first attempt. The caller holds the unit of work that stores the attempt. */
  count(challenge: Challenge, isRight: boolean): Stored<Reward> {
    return steps(this, async function* () {
      const [at, fact] = [this.clock.now(), factOf(challenge)];
      const known = yield* this.knowledgeOf(challenge.ownerId);
      const knowledge = fact === undefined ? known : learn(known, fact, isRight, at);
      const points = isRight && challenge.origin !== 'CUSTOM' ? POINTS_PER_ANSWER : 0;
      const attempt = { isRight, points, at, hasMasteredATable: hasMasteredATable(knowledge, at) };
      const { score, newBadges } = addAttempt(yield* this.scoreOf(challenge.ownerId), attempt);
      yield* this.progress.save(score, knowledge);
      if (points > 0 || newBadges.length > 0) yield* this.events.publish(SCORES_TOPIC, null);
      return ok({ points, newBadges });
    });
  }

  private scoreOf(learner: UserId): Stored<Score> {
    return this.progress.findScore(learner).map((score) => score ?? noScore(learner));
  }
}
