import { randomBytes } from 'node:crypto';
import { hash, verify } from '@node-rs/argon2';
import { token } from '../../layer/index.js';

export interface PasswordHasher {
  hash(password: string): Promise<string>;
  /** Checks a password. Without a hash it fails just as slowly, so timing does not reveal unknown aliases. */
  verify(password: string, hash: string | undefined): Promise<boolean>;
}
export const PASSWORD_HASHER = token<PasswordHasher>('PasswordHasher');

interface Argon2Cost {
  /** The memory is given in KiB. */
  readonly memoryCost: number;
  readonly timeCost: number;
}

/** Hashes with Argon2id on libuv's threads. The default cost is the least that OWASP recommends. */
export function argon2Hasher(cost: Argon2Cost = { memoryCost: 19_456, timeCost: 2 }): PasswordHasher {
  // Passwords are normalised, because keyboards differ in how they compose accents.
  const hashOf = (password: string): Promise<string> => hash(password.normalize('NFC'), cost);
  return {
    hash: hashOf,
    verify: (password, stored) =>
      stored === undefined ? hashOf(password).then(() => false) : verify(stored, password.normalize('NFC')),
  };
}

export function randomPassword(): string {
  return randomBytes(15).toString('base64url');
}
