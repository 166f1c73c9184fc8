import { z } from 'zod';
import type { UserId } from '../../platform/identity/actor.js';
import type { Id } from '../../platform/random/ids.js';
import { trimmedText } from '../../platform/text/validation.js';
import { tablesSchema } from '../challenges/index.js';

export type ClassId = Id<'class'>;

export const MAX_PUPILS = 200;
/** A user may teach this many classes, and attend as many again. */
export const MAX_CLASSES = 20;

export interface PracticeClass {
  /** The owner of a class is its teacher. */
  readonly ownerId: UserId;
  readonly id: ClassId;
  readonly name: string;
  /** Lists the times tables that pupils are to practise. An empty list allows all. */
  readonly tables: readonly number[];
  readonly joinCode: string;
}

export interface Enrolment {
  /** The owner of an enrolment is the pupil. */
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
