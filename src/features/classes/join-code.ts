import { randomInt } from 'node:crypto';
import { token } from '../../layer/token.js';

/** No two look or sound alike, and without A, E, I, O or U they spell no words. */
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

/** As it is stored and shown, however it was typed: `FH3K-7QRW`. */
export function asJoinCode(typed: string): string {
  const signs = typed
    .slice(0, 100)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[^\p{L}\p{N}]/gu, '');
  return signs.replace(/^.{4}/u, '$&-');
}
