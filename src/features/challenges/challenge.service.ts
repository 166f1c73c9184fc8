import { Injectable, Optional } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { z } from 'zod';
import { Inject } from '../../layer/index.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { Actor, UserId } from '../../platform/identity/actor.js';
import { pagerById, type PageRequest, type PageResult } from '../../platform/paging/paging.js';
import { type Ids, IDS, parseId } from '../../platform/random/ids.js';
import { type Random, RANDOM, randomInteger } from '../../platform/random/random.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../platform/results/results.js';
import { validate, withChanges } from '../../platform/text/validation.js';
import { type Clock, CLOCK } from '../../platform/time/clock.js';
import { Quota, RECORD_BYTES, UserService } from '../users/index.js';
import {
  boundsSchema,
  type Challenge,
  type ChallengeChanges,
  challengeChangesSchema,
  type ChallengeId,
  type ChallengeOrigin,
  factorsSchema,
  MAX_UNANSWERED_GENERATED,
  type NewChallenge,
  tablesSchema,
} from './challenge.js';
import { CHALLENGE_REPOSITORY, type ChallengeRepository } from './challenge.repository.js';
import { type Factors, isInTables } from './model/facts.js';
import { CHALLENGE_SELECTOR, type ChallengeSelector, type Difficulty } from './model/selector.js';
import { ProgressService } from './progress/progress.service.js';
import { AssignedTables } from './assigned-tables.js';

const pager = pagerById<'challenge', Challenge>('challenges');
const ANSWERED = conflict('The challenge has been answered, so it stays as it is.');
const GENERATED = conflict('Only a custom challenge can be changed.');

@Injectable()
export class ChallengeService {
  constructor(
    @Inject(CHALLENGE_REPOSITORY) private readonly challenges: ChallengeRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    @Inject(RANDOM) private readonly random: Random,
    @Inject(CHALLENGE_SELECTOR) private readonly selector: ChallengeSelector,
    private readonly progress: ProgressService,
    private readonly users: UserService,
    // Programs that construct this service themselves may leave out what follows.
    @Optional() private readonly quota?: Quota,
    @Optional() private readonly assignedTables?: AssignedTables,
  ) {}

  get(actor: Actor, id: string): ResultAsync<Challenge, NotFound | StoreUnavailable> {
    return parseId('challenge', id)
      .asyncAndThen((challengeId) => this.challenges.find(actor.id, challengeId))
      .andThen(found('challenge'));
  }

  page(actor: Actor, answered: boolean | undefined, request: PageRequest): PageResult<Challenge> {
    return pager.page(
      request,
      (slice) => this.challenges.list(actor.id, answered, slice),
      () => this.challenges.count(actor.id, answered),
    );
  }

  /** Creates a challenge with random factors from `min` to `max`, both included. */
  createRandom(
    actor: Actor,
    min: number,
    max: number,
  ): ResultAsync<Challenge, InvalidInput | StoreUnavailable> {
    const draw = (): number => randomInteger(this.random, min, max);
    return validate(boundsSchema, { min, max }).asyncAndThen(() =>
      this.issue(actor.id, 'RANDOM', { valueA: draw(), valueB: draw() }),
    );
  }

  /** Creates the challenge that suits the learner best, within their assigned tables if they have any. */
  createNext(actor: Actor, difficulty: Difficulty): Stored<Challenge> {
    return (this.assignedTables?.of(actor.id) ?? okAsync([])).andThen((tables) =>
      this.select(actor, difficulty, tables),
    );
  }

  /** Creates the challenge that suits the learner best within `tables`. An empty list allows all. */
  createNextIn(
    actor: Actor,
    difficulty: Difficulty,
    tables: readonly number[],
  ): ResultAsync<Challenge, InvalidInput | StoreUnavailable> {
    return validate(z.object({ tables: tablesSchema }), { tables }).asyncAndThen((valid) =>
      this.select(actor, difficulty, valid.tables),
    );
  }

  /** Creates a custom challenge. An admin may create one for another user. */
  create(
    actor: Actor,
    input: NewChallenge,
  ): ResultAsync<Challenge, InvalidInput | Forbidden | NotFound | LimitExceeded | StoreUnavailable> {
    return steps(this, async function* () {
      const factors = yield* validate(factorsSchema, input);
      const learner = input.userId == null ? actor : yield* this.users.get(actor, input.userId);
      return await this.unitOfWork.run(learner.id, () =>
        (this.quota?.charge(learner.id, RECORD_BYTES) ?? okAsync()).andThen(() =>
          this.issue(learner.id, 'CUSTOM', factors),
        ),
      );
    });
  }

  update(
    actor: Actor,
    id: string,
    input: ChallengeChanges,
  ): ResultAsync<Challenge, InvalidInput | NotFound | Conflict | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const changes = yield* validate(challengeChangesSchema, input);
        const challenge = yield* this.getUnanswered(actor, id);
        yield* ensure(challenge.origin === 'CUSTOM', GENERATED);
        const changed = withChanges(challenge, changes);
        yield* this.challenges.update(changed);
        return ok(changed);
      }),
    );
  }

  remove(actor: Actor, id: string): ResultAsync<ChallengeId, NotFound | Conflict | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      this.getUnanswered(actor, id)
        .andThrough(({ origin }) =>
          origin === 'CUSTOM' && this.quota ? this.quota.refund(actor.id, RECORD_BYTES) : okAsync(),
        )
        .map((challenge) => challenge.id)
        .andThrough((challengeId) => this.challenges.remove(actor.id, challengeId)),
    );
  }

  private select(actor: Actor, difficulty: Difficulty, tables: readonly number[]): Stored<Challenge> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const knowledge = yield* this.progress.knowledgeOf(actor.id);
        const [previous] = yield* this.challenges.list(actor.id, undefined, { limit: 1 });
        const chosen = this.selector.select(
          { knowledge, difficulty, previous, tables, now: this.clock.now() },
          this.random,
        );
        // A host's selector may know nothing of tables.
        const valueA = isInTables(chosen, tables)
          ? chosen.valueA
          : (tables[randomInteger(this.random, 0, tables.length - 1)] as number);
        return await this.issue(actor.id, 'ADAPTIVE', { ...chosen, valueA });
      }),
    );
  }

  private getUnanswered(
    actor: Actor,
    id: string,
  ): ResultAsync<Challenge, NotFound | Conflict | StoreUnavailable> {
    return this.get(actor, id).andThrough((challenge) => ensure(!challenge.answered, ANSWERED));
  }

  private issue(ownerId: UserId, origin: ChallengeOrigin, { valueA, valueB }: Factors): Stored<Challenge> {
    const id = this.ids.next<'challenge'>();
    const challenge = { ownerId, id, valueA, valueB, origin, answered: false, createdAt: this.clock.now() };
    return this.unitOfWork.run(ownerId, () =>
      this.challenges
        .insert(challenge)
        .andThen(() => this.challenges.pruneGenerated(ownerId, MAX_UNANSWERED_GENERATED))
        .map(() => challenge),
    );
  }
}
