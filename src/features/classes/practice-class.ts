import { z } from 'zod';
import type { UserId } from '../../platform/identity/actor.js';
import type { Id } from '../../platform/random/ids.js';
import { trimmedText } from '../../platform/text/validation.js';
import { tablesSchema } from '../challenges/index.js';

export type ClassId = Id<'class'>;

export const MAX_PUPILS = 200;
/** That one user teaches, and as many again that they are in. */
export const MAX_CLASSES = 20;

export interface PracticeClass {
  /** The teacher. */
  readonly ownerId: UserId;
  readonly id: ClassId;
  readonly name: string;
  /** Empty for all. */
  readonly tables: readonly number[];
  readonly joinCode: string;
}

export interface Enrolment {
  /** The pupil. */
  readonly ownerId: UserId;
  readonly classId: ClassId;
}

export interface ClassChanges {
  readonly name?: string | null;
  readonly tables?: readonly number[] | null;
  readonly newJoinCode?: boolean;
}

export const newClassSchema = z.object({ name: trimmedText(1, 100) });
export const classChangesSchema = z.object({
  name: trimmedText(1, 100).nullish(),
  tables: tablesSchema.nullish(),
});
