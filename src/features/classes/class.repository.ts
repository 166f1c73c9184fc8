import { token } from '../../layer/token.js';
import type { UserId } from '../../platform/identity/actor.js';
import type { Stored } from '../../platform/results/results.js';
import type { ClassId, Enrolment, PracticeClass } from './practice-class.js';

export interface ClassRepository {
  findByCode(joinCode: string): Stored<PracticeClass | undefined>;
  /** Those that the user teaches or is in, oldest first. */
  of(user: UserId): Stored<PracticeClass[]>;
  /** Inserts or replaces. Gives false, and changes nothing, if another class has its code. */
  save(practiceClass: PracticeClass): Stored<boolean>;
  /** With its enrolments. */
  remove(id: ClassId): Stored<unknown>;
  enrolments(ids: readonly ClassId[]): Stored<Enrolment[]>;
  enrol(enrolment: Enrolment): Stored<unknown>;
  /** Gives whether there was one. */
  withdraw(enrolment: Enrolment): Stored<boolean>;
}

export const CLASS_REPOSITORY = token<ClassRepository>('ClassRepository');
