import { Injectable } from '@nestjs/common';
import { createHook } from '../../platform/hooks/hook.js';
import { Hooks } from '../../platform/hooks/hooks.js';
import type { UserId } from '../../platform/identity/actor.js';
import { type Stored, together } from '../../platform/results/results.js';

/** Marks a method that returns the times tables assigned to a learner, as a class does for its pupils. */
export const ProvidesTables = createHook<(learner: UserId) => Stored<readonly number[]>>();

/** Collects the times tables that other features, such as classes, have assigned to a learner. */
@Injectable()
export class AssignedTables {
  constructor(private readonly hooks: Hooks = new Hooks()) {}

  /** Returns the learner's assigned tables, or an empty list if there are none. */
  of(learner: UserId): Stored<number[]> {
    return together(this.hooks.of(ProvidesTables).map(({ run }) => run(learner))).map((all) => all.flat());
  }
}
