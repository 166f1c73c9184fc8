import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { type Checkpoints, ProvidesCheckpoints } from '../../../platform/background/checkpoints.js';
import { OnHousekeeping } from '../../../platform/background/housekeeping.js';
import { createHook } from '../../../platform/hooks/hook.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { CHECKPOINT_REPOSITORY } from './checkpoint.repository.js';

/**
 * Marks a method that brings a feature's records up to date after a server has run without it. It does a slice of the
 * work, and returns a cursor with which it is called again, or undefined at the end. A slice may be repeated.
 */
export const OnFeatureReturned = createHook<
  (after: string | undefined) => Stored<string | undefined>,
  string
>();

const TOPIC = 'features';

interface Progress {
  readonly isBehind: boolean;
  readonly after?: string;
}

/** Notes which features are left out, and has those that are back catch up. */
@Injectable()
export class FeatureReturns {
  constructor(
    @Inject(CHECKPOINT_REPOSITORY) private readonly checkpoints: Checkpoints,
    private readonly hooks: Hooks,
  ) {}

  @ProvidesCheckpoints()
  protected provideCheckpoints(): Checkpoints {
    return this.checkpoints;
  }

  /** Runs one slice for each feature that is behind, and gives how many it ran. */
  @OnHousekeeping({ name: 'stale records of features that were left out', batchSize: 1 })
  protected catchUp(): Stored<number> {
    return steps(this, async function* () {
      const handlers = this.hooks.of(OnFeatureReturned);
      const stored = yield* this.checkpoints.list(TOPIC);
      const known = new Map(stored.map(({ key, value }) => [key, JSON.parse(value) as Progress]));
      for (const [name, { isBehind, after }] of known) {
        const isLeftOut = !handlers.some(({ options }) => options === name);
        if (isLeftOut && (!isBehind || after !== undefined)) yield* this.save(name, { isBehind: true });
      }
      let slices = 0;
      for (const { run, options: name } of handlers) {
        const progress = known.get(name);
        if (progress?.isBehind === false) continue;
        const after = progress && (yield* run(progress.after));
        yield* this.save(name, { isBehind: after !== undefined, after });
        if (progress) slices += 1;
      }
      return ok(slices);
    });
  }

  private save(key: string, progress: Progress): Stored<unknown> {
    return this.checkpoints.save({ topic: TOPIC, key, value: JSON.stringify(progress) });
  }
}
