import { ResultAsync } from 'neverthrow';
import type { UserId } from '../../platform/core/actor.js';
import type { Stored } from '../../platform/core/results.js';

type Source = (learner: UserId) => Stored<readonly number[]>;

/** Lets a feature set a learner their tables, without practice knowing of that feature. */
export class SetTables {
  private readonly sources: Source[] = [];

  register(source: Source): void {
    this.sources.push(source);
  }

  /** Empty if none are set. */
  of(learner: UserId): Stored<number[]> {
    return ResultAsync.combine(this.sources.map((source) => source(learner))).map((all) => all.flat());
  }
}
