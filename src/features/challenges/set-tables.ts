import { Injectable } from '@nestjs/common';
import { createHook } from '../../platform/hooks/hook.js';
import { Hooks } from '../../platform/hooks/hooks.js';
import type { UserId } from '../../platform/identity/actor.js';
import { type Stored, together } from '../../platform/results/results.js';

/** Marks a method that gives the tables which a feature has set a learner, as a class does for its pupils. */
export const ProvidesTables = createHook<(learner: UserId) => Stored<readonly number[]>>();

/** Collects the tables that other features have set a learner, without practice knowing of those features. */
@Injectable()
export class SetTables {
  constructor(private readonly hooks: Hooks = new Hooks()) {}

  /** The result is empty if no tables are set. */
  of(learner: UserId): Stored<number[]> {
    return together(this.hooks.of(ProvidesTables).map(({ run }) => run(learner))).map((all) => all.flat());
  }
}
