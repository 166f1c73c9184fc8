import { createHook } from '../hooks/hook.js';
import type { Stored } from '../results/results.js';

export interface Checkpoint {
  readonly topic: string;
  readonly key: string;
  readonly value: string;
}

/** Stores how far background work has come, so that it goes on from there after a restart. */
export interface Checkpoints {
  /** Gives up to `limit` of a topic's checkpoints, in any order. */
  list(topic: string, limit?: number): Stored<Checkpoint[]>;
  /** Inserts or replaces a checkpoint. */
  save(checkpoint: Checkpoint): Stored<unknown>;
  remove(checkpoint: Checkpoint): Stored<unknown>;
}

/** Marks the method that gives housekeeping its `Checkpoints`, as only features have tables. */
export const ProvidesCheckpoints = createHook<() => Checkpoints>();
