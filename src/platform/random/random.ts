import { token } from '../../layer/index.js';

/** Supplies randomness for challenges and games. Secrets never come from here, so it is safe to seed. */
export interface Random {
  /** Gives a number from 0 up to but not including 1. */
  next(): number;
}
export const RANDOM = token<Random>('Random');

export const systemRandom: Random = { next: () => Math.random() };

/** The same seed gives the same sequence: a Weyl sequence through MurmurHash3's finaliser. */
export function seededRandom(seed: number): Random {
  let state = seed | 0;
  return {
    next(): number {
      state = (state + 0x9e3779b9) | 0;
      let bits = Math.imul(state ^ (state >>> 16), 0x85ebca6b);
      bits = Math.imul(bits ^ (bits >>> 13), 0xc2b2ae35);
      return ((bits ^ (bits >>> 16)) >>> 0) / 2 ** 32;
    },
  };
}

/** Picks a whole number from `min` to `max`, both included. */
export function randomInteger(random: Random, min: number, max: number): number {
  return min + Math.floor(random.next() * (max - min + 1));
}
