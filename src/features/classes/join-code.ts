import { randomInt } from 'node:crypto';
import { token } from '../../layer/token.js';

/** No two of these characters look or sound alike, and without A, E, I, O or U they spell no words. */
const ALPHABET = 'FHJKLMQRTWXY3479';
const LENGTH = 8;

export interface JoinCodes {
  next(): string;
}

export const JOIN_CODES = token<JoinCodes>('JoinCodes');

export const randomJoinCodes: JoinCodes = {
  next: () =>
    asJoinCode(Array.from({ length: LENGTH }, () => ALPHABET.charAt(randomInt(ALPHABET.length))).join('')),
};

/** Normalises a typed code to the form that is stored and shown, such as `FH3K-7QRW`. */
export function asJoinCode(typed: string): string {
  const signs = typed
    .slice(0, 100)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return signs.replace(/^.{4}/u, '$&-');
}
