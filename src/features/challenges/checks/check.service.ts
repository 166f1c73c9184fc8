import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/token.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { type Ids, IDS, parseId } from '../../../platform/random/ids.js';
import { type Random, RANDOM } from '../../../platform/random/random.js';
import {
  conflict,
  type Conflict,
  type InvalidInput,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../../platform/results/results.js';
import { validate } from '../../../platform/text/validation.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { Quota } from '../../users/index.js';
import { factOf } from '../model/facts.js';
import { ProgressService } from '../progress/progress.service.js';
import {
  answersSchema,
  type Check,
  type CheckAnswer,
  drawQuestions,
  marked,
  RECENT_CHECKS,
} from './check.js';
import { CHECK_REPOSITORY, type CheckRepository } from './check.repository.js';

const HANDED_IN = conflict('The check has been handed in already.');

@Injectable()
export class CheckService {
  constructor(
    @Inject(CHECK_REPOSITORY) private readonly checks: CheckRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    @Inject(RANDOM) private readonly random: Random,
    private readonly progress: ProgressService,
    private readonly quota: Quota,
  ) {}

  recent(actor: Actor): Stored<Check[]> {
    return this.checks.list(actor.id, RECENT_CHECKS);
  }

  start({ id: ownerId }: Actor): Stored<Check> {
    return this.unitOfWork.run(ownerId, () =>
      steps(this, async function* () {
        const check: Check = {
          ownerId,
          id: this.ids.next(),
          questions: drawQuestions(this.random),
          score: null,
          createdAt: this.clock.now(),
        };
        yield* this.checks.save(check);
        const oldest = (yield* this.checks.list(ownerId, RECENT_CHECKS)).at(-1) ?? check;
        yield* this.checks.pruneBefore(ownerId, oldest.id);
        return ok(check);
      }),
    );
  }

  /** Marks and stores a check. Its answers count towards mastery, but earn no points. */
  finish(
    actor: Actor,
    id: string,
    given: readonly CheckAnswer[],
  ): ResultAsync<Check, InvalidInput | NotFound | Conflict | LimitExceeded | StoreUnavailable> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const open = yield* this.checks.find(actor.id, yield* parseId('check', id)).andThen(found('check'));
        yield* ensure(open.score === null, HANDED_IN);
        const { answers } = yield* validate(answersSchema, { answers: given });
        const check = marked(open, answers);
        yield* this.quota.charge(actor.id, JSON.stringify(check).length);
        yield* this.checks.save(check);
        yield* this.progress.observe(
          actor.id,
          check.questions.map((question, index) => ({
            fact: factOf(question) as number,
            isRight: question.correct === true,
            milliseconds: answers[index]?.milliseconds ?? 0,
          })),
        );
        return ok(check);
      }),
    );
  }
}
