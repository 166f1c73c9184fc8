import type { QueryRunner } from 'typeorm';
import { requirePrivatePart } from './private-part.js';

/** Setting a member that TypeORM no longer reads would fail in silence, so each must be there already. */
export function checkTransactionState(runner: QueryRunner): void {
  requirePrivatePart('isTransactionActive' in runner, 'typeorm', 'QueryRunner.isTransactionActive');
  requirePrivatePart('transactionDepth' in runner, 'typeorm', 'QueryRunner.transactionDepth');
}

/**
 * Tells TypeORM that its connection is in a transaction of ours. Unaware, `manager.save` and
 * `manager.transaction` would begin one of their own, and commit ours with it. Gives the function that undoes this.
 */
export function joinTransaction(runner: QueryRunner): () => void {
  checkTransactionState(runner);
  Object.assign(runner, { isTransactionActive: true, transactionDepth: 1 });
  return () => void Object.assign(runner, { isTransactionActive: false, transactionDepth: 0 });
}
