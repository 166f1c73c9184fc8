import { createHash } from 'node:crypto';
import type { Row } from './tables.js';

/** Counts rows and sums their hashes, so that the order in which a database gives them doesn't matter. */
export class Digest {
  rows = 0;
  private readonly sums = new Uint32Array(4);

  add(batch: readonly Row[]): void {
    for (const row of batch) {
      const hash = createHash('sha256').update(JSON.stringify(row)).digest();
      this.sums.forEach((sum, index) => (this.sums[index] = sum + hash.readUInt32LE(index * 4)));
    }
    this.rows += batch.length;
  }

  equals(other: Digest): boolean {
    return this.rows === other.rows && this.sums.every((sum, index) => sum === other.sums[index]);
  }
}
