import { z } from 'zod';
import type { Actor } from '../../platform/identity/actor.js';
import type { Instant } from '../../platform/time/clock.js';
import { conflict, type Conflict } from '../../platform/results/errors.js';
import { foldCase } from '../../platform/text/text.js';
import {
  integer,
  storableText,
  text,
  timeZone,
  trimmedText,
  type Nullable,
} from '../../platform/text/validation.js';

export interface User extends Actor {
  readonly alias: string;
  readonly name: string | null;
  readonly age: number | null;
  readonly createdAt: Instant;
}

/** Holds all that one user may see of another. */
export type Player = Pick<User, 'id' | 'alias'>;

/** Keeps the password hash beside the user and not in it, so that it can't be returned by mistake. */
export interface Account {
  readonly user: User;
  readonly passwordHash: string;
}

type Profile = Pick<User, 'alias' | 'name' | 'age' | 'timeZone'>;
export type UserChanges = Nullable<Profile>;
export type NewUser = UserChanges & { readonly alias: string; readonly password: string };

/** Every change to who is an admin takes this lock, so that two at once cannot remove the last admins. */
export const ADMINS_LOCK = 'admins';

/** Two aliases with the same key are the same alias. */
export function aliasKey(alias: string): string {
  return foldCase(alias.trim());
}

export function aliasTaken(path = 'alias'): Conflict {
  return conflict('That alias is taken.', path);
}

/** Matches invisible characters, except the two joiners that Persian and Indic scripts spell with. */
const INVISIBLE = /(?![\u200C\u200D])[\p{Cc}\p{Cf}\p{Zl}\p{Zp}]/u;

const alias = text(2, 32, storableText.trim().normalize('NFC')).refine(
  (value) => !INVISIBLE.test(value) && (value === '' || aliasKey(value).trim() !== ''),
  { error: 'Cannot contain control or invisible characters.' },
);
const name = trimmedText(0, 200).transform((value) => value || null);
const age = integer(0, 150);

export const password = text(8, 1024);

export const newUserSchema = z.object({
  alias,
  password,
  name: name.nullish(),
  age: age.nullish(),
  timeZone: timeZone.nullish(),
});

export const MAX_USERS_AT_ONCE = 1000;
export const newUsersSchema = z.object({ inputs: z.array(newUserSchema) });

export const userChangesSchema = z.object({
  alias: alias.optional(),
  name: name.nullish(),
  age: age.nullish(),
  timeZone: timeZone.optional(),
});
