import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../layer/token.js';
import { runLocking, UNIT_OF_WORK, type UnitOfWork } from '../../platform/database/unit-of-work.js';
import type { Actor, UserId } from '../../platform/identity/actor.js';
import { type Ids, IDS, parseId } from '../../platform/random/ids.js';
import {
  conflict,
  type Conflict,
  forbidden,
  type Forbidden,
  type InvalidInput,
  limitExceeded,
  type LimitExceeded,
  notFound,
  type NotFound,
  type StoreUnavailable,
} from '../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../platform/results/results.js';
import { validate } from '../../platform/text/validation.js';
import { type ThrottleError, ThrottleService } from '../auth/index.js';
import { ProvidesTables } from '../challenges/index.js';
import { CLASS_REPOSITORY, type ClassRepository } from './class.repository.js';
import { asJoinCode, JOIN_CODES, type JoinCodes } from './join-code.js';
import {
  type ClassChanges,
  classChangesSchema,
  type ClassId,
  MAX_CLASSES,
  MAX_PUPILS,
  newClassSchema,
  type PracticeClass,
} from './practice-class.js';

const TEACHER_ONLY = forbidden("Only the class's teacher may do this.");
const OWN_CLASS = conflict('You teach this class. To try it as a pupil, use another account.');
const TEACHER_STAYS = conflict('A teacher cannot leave their class. Delete it instead.');
const TOO_MANY_CLASSES = limitExceeded(
  'classes',
  `A user teaches at most ${MAX_CLASSES} classes, and is in at most ${MAX_CLASSES}.`,
);
const FULL = limitExceeded('pupils', `A class has at most ${MAX_PUPILS} pupils.`);

type AccessError = NotFound | Forbidden | StoreUnavailable;

/** Manages classes and their enrolments. A class is changed under its teacher's lock. */
@Injectable()
export class ClassService {
  constructor(
    @Inject(CLASS_REPOSITORY) private readonly classes: ClassRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    @Inject(IDS) private readonly ids: Ids,
    @Inject(JOIN_CODES) private readonly codes: JoinCodes,
    private readonly throttle: ThrottleService,
  ) {}

  @ProvidesTables()
  protected tablesAssignedTo(pupil: UserId): Stored<number[]> {
    return this.classes
      .of(pupil)
      .map((all) => all.flatMap(({ ownerId, tables }) => (ownerId === pupil ? [] : tables)));
  }

  all(actor: Actor): Stored<PracticeClass[]> {
    return this.classes.of(actor.id);
  }

  create(
    { id: ownerId }: Actor,
    given: string,
  ): ResultAsync<PracticeClass, InvalidInput | LimitExceeded | StoreUnavailable> {
    return this.unitOfWork.run(ownerId, () =>
      steps(this, async function* () {
        const { name } = yield* validate(newClassSchema, { name: given });
        const taught = (yield* this.classes.of(ownerId)).filter((each) => each.ownerId === ownerId);
        yield* ensure(taught.length < MAX_CLASSES, TOO_MANY_CLASSES);
        return await this.save({
          ownerId,
          id: this.ids.next(),
          name,
          tables: [],
          joinCode: this.codes.next(),
        });
      }),
    );
  }

  update(
    actor: Actor,
    id: string,
    changes: ClassChanges,
  ): ResultAsync<PracticeClass, InvalidInput | AccessError> {
    return this.unitOfWork.run(actor.id, () =>
      steps(this, async function* () {
        const old = yield* this.taught(actor, id);
        const { name, tables } = yield* validate(classChangesSchema, changes);
        const joinCode = changes.newJoinCode ? this.codes.next() : old.joinCode;
        return await this.save({ ...old, name: name ?? old.name, tables: tables ?? old.tables, joinCode });
      }),
    );
  }

  remove(actor: Actor, id: string): ResultAsync<ClassId, AccessError> {
    return this.unitOfWork.run(actor.id, () =>
      this.taught(actor, id)
        .map((each) => each.id)
        .andThrough((classId) => this.classes.remove(classId)),
    );
  }

  /** Enrols the actor in the class with this join code. Joining again changes nothing. */
  join(
    actor: Actor,
    typed: string,
    address: string,
  ): ResultAsync<PracticeClass, NotFound | Conflict | LimitExceeded | ThrottleError> {
    const code = asJoinCode(typed);
    return this.throttle
      .lookUpCode(actor.id, address, () => this.classes.findByCode(code))
      .andThen(found('class'))
      .andThen(({ ownerId }) =>
        runLocking(this.unitOfWork, [ownerId, actor.id], () =>
          steps(this, async function* () {
            const wanted = yield* this.classes.findByCode(code).andThen(found('class'));
            yield* ensure(wanted.ownerId !== actor.id, OWN_CLASS);
            const joined = (yield* this.classes.of(actor.id)).filter((each) => each.ownerId !== actor.id);
            if (joined.some(({ id }) => id === wanted.id)) return ok(wanted);
            yield* ensure(joined.length < MAX_CLASSES, TOO_MANY_CLASSES);
            yield* ensure((yield* this.classes.enrolments([wanted.id])).length < MAX_PUPILS, FULL);
            yield* this.classes.enrol({ ownerId: actor.id, classId: wanted.id });
            return ok(wanted);
          }),
        ),
      );
  }

  /** Takes the actor out of a class. The teacher may pass `userId` to remove a pupil. */
  leave(actor: Actor, id: string, userId?: string | null): ResultAsync<ClassId, Conflict | AccessError> {
    return steps(this, async function* () {
      const { id: classId, ownerId: teacher } = yield* this.get(actor, id);
      const pupil = yield* parseId('user', userId ?? actor.id);
      yield* ensure(pupil === actor.id || actor.id === teacher, TEACHER_ONLY);
      yield* ensure(pupil !== teacher, TEACHER_STAYS);
      yield* ensure(yield* this.classes.withdraw({ ownerId: pupil, classId }), notFound('pupil'));
      return ok(classId);
    });
  }

  private get(actor: Actor, id: string): ResultAsync<PracticeClass, NotFound | StoreUnavailable> {
    return parseId('class', id)
      .asyncAndThen((classId) => this.all(actor).map((all) => all.find((each) => each.id === classId)))
      .andThen(found('class'));
  }

  private taught(actor: Actor, id: string): ResultAsync<PracticeClass, AccessError> {
    return this.get(actor, id).andThrough(({ ownerId }) => ensure(ownerId === actor.id, TEACHER_ONLY));
  }

  private save(practiceClass: PracticeClass): Stored<PracticeClass> {
    return this.classes
      .save(practiceClass)
      .andThen((isSaved) =>
        isSaved ? ok(practiceClass) : this.save({ ...practiceClass, joinCode: this.codes.next() }),
      );
  }
}
