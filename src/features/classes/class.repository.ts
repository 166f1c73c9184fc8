import { token } from '../../layer/token.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';
import type { ClassId, Enrolment, PracticeClass } from './practice-class.js';

export interface ClassRepository {
  findByCode(joinCode: string): Stored<PracticeClass | undefined>;
  /** Lists the classes that the user teaches or attends, oldest first. */
  of(user: UserId): Stored<PracticeClass[]>;
  /** Inserts or replaces a class. Returns false and changes nothing if another has its join code. */
  save(practiceClass: PracticeClass): Stored<boolean>;
  /** Removes a class together with its enrolments. */
  remove(id: ClassId): Stored<unknown>;
  enrolments(ids: readonly ClassId[]): Stored<Enrolment[]>;
  enrol(enrolment: Enrolment): Stored<unknown>;
  /** Removes an enrolment and returns whether it existed. */
  withdraw(enrolment: Enrolment): Stored<boolean>;
}

export const CLASS_REPOSITORY = token<ClassRepository>('ClassRepository');
