import type { Checkpoint, Checkpoints } from '../../../platform/background/checkpoints.js';
import type { MemoryStore } from '../../../platform/database/memory/memory-store.js';
import type { MemoryTable } from '../../../platform/database/memory/memory-table.js';
import type { Stored } from '../../../platform/results/results.js';

export class MemoryCheckpointRepository implements Checkpoints {
  private readonly checkpoints: MemoryTable<Checkpoint>;

  constructor(private readonly store: MemoryStore) {
    this.checkpoints = store.table({ keyOf: ({ topic, key }) => JSON.stringify([topic, key]) });
  }

  list(topic: string, limit?: number): Stored<Checkpoint[]> {
    return this.store.read(() =>
      this.checkpoints
        .all()
        .filter((checkpoint) => checkpoint.topic === topic)
        .slice(0, limit),
    );
  }

  save(checkpoint: Checkpoint): Stored<unknown> {
    return this.store.write(() => this.checkpoints.put(checkpoint));
  }

  remove(checkpoint: Checkpoint): Stored<unknown> {
    return this.store.write(() => this.checkpoints.remove(checkpoint));
  }
}
