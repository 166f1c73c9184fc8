import { Injectable, Optional } from '@nestjs/common';
import { ok, ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { pagerById, type PageRequest, type PageResult } from '../../../platform/paging/paging.js';
import { type Ids, IDS, parseId } from '../../../platform/random/ids.js';
import type {
  Forbidden,
  InvalidInput,
  LimitExceeded,
  NotFound,
  StoreUnavailable,
} from '../../../platform/results/errors.js';
import { found, steps, type Stored } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { Quota, RECORD_BYTES, UserService } from '../../users/index.js';
import { type Challenge, type ChallengeId, solutionOf } from '../challenge.js';
import { CHALLENGE_REPOSITORY, type ChallengeRepository } from '../challenge.repository.js';
import { credibleTime } from '../model/fluency.js';
import { ProgressService, type Reward } from '../progress/progress.service.js';
import { answerSchema, type Attempt, isCorrect } from './attempt.js';
import { ATTEMPT_REPOSITORY, type AttemptRepository } from './attempt.repository.js';

const NO_REWARD: Reward = { points: 0, newBadges: [] };

const pager = pagerById<'attempt', Attempt>('attempts');

@Injectable()
export class AttemptService {
  constructor(
    @Inject(ATTEMPT_REPOSITORY) private readonly attempts: AttemptRepository,
    @Inject(CHALLENGE_REPOSITORY) private readonly challenges: ChallengeRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly progress: ProgressService,
    private readonly users: UserService,
    // Programs that construct this service themselves may leave out what follows.
    @Optional() private readonly quota?: Quota,
  ) {}

  get(actor: Actor, id: string): ResultAsync<Attempt, NotFound | StoreUnavailable> {
    return parseId('attempt', id)
      .asyncAndThen((attemptId) => this.attempts.find(actor.id, attemptId))
      .andThen(found('attempt'));
  }

  page(
    actor: Actor,
    alias: string | null | undefined,
    request: PageRequest,
  ): PageResult<Attempt, Forbidden | NotFound> {
    return this.users.subjectOf(actor, alias).andThen((owner) =>
      pager.page(
        request,
        (slice) => this.attempts.list(owner, slice),
        () => this.attempts.count(owner),
      ),
    );
  }

  /** Loads the attempts' challenges with one query per learner. Whoever sees an attempt may see these. */
  challengesOf(attempts: readonly Attempt[]): Stored<Challenge[]> {
    const idsOf = (owner: UserId): ChallengeId[] =>
      attempts.filter(({ ownerId }) => ownerId === owner).map(({ challengeId }) => challengeId);
    const owners = [...new Set(attempts.map(({ ownerId }) => ownerId))];
    return ResultAsync.combine(owners.map((owner) => this.challenges.findMany(owner, idsOf(owner)))).map(
      (lists) => lists.flat(),
    );
  }

  /**
   * The answer is checked against the stored challenge: a client never says what the factors were.
   * Only a challenge's first attempt counts, and it commits together with what it earns.
   */
  answer(
    actor: Actor,
    id: string,
    resultAttempt: number,
    time?: number | null,
  ): ResultAsync<Attempt, InvalidInput | NotFound | LimitExceeded | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        yield* validate(answerSchema, { resultAttempt });
        const challengeId = yield* parseId('challenge', id);
        const challenge = yield* this.challenges.find(actor.id, challengeId).andThen(found('challenge'));
        // The charge also covers a generated challenge, which is no longer pruned once it is answered.
        if (this.quota) yield* this.quota.charge(actor.id, RECORD_BYTES);
        const milliseconds = credibleTime(time);
        const marked = { resultAttempt, solution: solutionOf(challenge) };
        const reward = challenge.answered
          ? NO_REWARD
          : yield* this.progress.count(challenge, isCorrect(marked), milliseconds);
        const attempt: Attempt = {
          ownerId: actor.id,
          id: this.ids.next(),
          challengeId,
          ...marked,
          ...reward,
          ...(milliseconds !== undefined && { milliseconds }),
          createdAt: this.clock.now(),
        };
        yield* this.attempts.insert(attempt);
        if (!challenge.answered) yield* this.challenges.update({ ...challenge, answered: true });
        return ok(attempt);
      }),
    );
  }
}
