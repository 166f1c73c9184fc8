import type { ResultAsync } from 'neverthrow';
import { token } from '../../layer/index.js';
import type { StoreUnavailable } from '../results/errors.js';

export interface UnitOfWork {
  /**
   * Runs `work` in one transaction, which every repository call inside it joins. It commits on Ok, and
   * rolls back on Err or a throw. Units with the same `lock`, usually the owner's id, run one after
   * another, on all instances. A unit inside another takes its lock and becomes part of the outer one.
   */
  run<Value, Error>(
    lock: string,
    work: () => ResultAsync<Value, Error>,
  ): ResultAsync<Value, Error | StoreUnavailable>;

  /** Runs an effect after the current unit commits, never after a rollback, and at once outside a unit. */
  afterCommit(effect: () => void): void;
}
export const UNIT_OF_WORK = token<UnitOfWork>('UnitOfWork');

/** Runs one unit of work under several locks. They are taken in sorted order, which prevents deadlocks. */
export function runLocking<Value, Error>(
  unitOfWork: UnitOfWork,
  locks: readonly string[],
  work: () => ResultAsync<Value, Error>,
): ResultAsync<Value, Error | StoreUnavailable> {
  type Work = () => ResultAsync<Value, Error | StoreUnavailable>;
  return [...new Set(locks)]
    .sort()
    .reduceRight<Work>((inner, lock) => () => unitOfWork.run(lock, inner), work)();
}
