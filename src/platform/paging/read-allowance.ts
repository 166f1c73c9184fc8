import type { ResultAsync } from 'neverthrow';

/** Says how many rows a read has, and about how many bytes they take together. */
export interface Weight {
  readonly count: number;
  readonly bytes: number;
}

/** Limits how much of the heap the caller of a read may fill. */
export interface ReadAllowance<Refusal> {
  /**
   * Gives undefined if the rows may be held, and counts them. Otherwise it gives a refusal, or a wait for
   * room. Whoever waits lets go of the rows, and afterwards reads and claims them again.
   */
  claim(weight: Weight): ResultAsync<void, Refusal> | undefined;
}
