import type { QueryRunner } from 'typeorm';

/**
 * Tells TypeORM that its connection is in a transaction of ours. Unaware, `manager.save` and
 * `manager.transaction` would begin one of their own, and commit ours with it. Gives the function that undoes this.
 */
export function joinTransaction(runner: QueryRunner): () => void {
  Object.assign(runner, { isTransactionActive: true, transactionDepth: 1 });
  return () => void Object.assign(runner, { isTransactionActive: false, transactionDepth: 0 });
}
