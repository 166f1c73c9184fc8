import { Injectable } from '@nestjs/common';
import { ok, okAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Checkpoint, Checkpoints } from '../../../platform/background/checkpoints.js';
import { OnHousekeeping } from '../../../platform/background/housekeeping.js';
import { runLocking, UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import { type HookHandler, Hooks } from '../../../platform/hooks/hooks.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { inTurn, steps, type Stored } from '../../../platform/results/results.js';
import { BeforeUserDeleted, OnUserDeleted, UserDeletions } from '../user-hooks.js';
import { ADMINS_LOCK } from '../user.js';
import { USER_REPOSITORY, type UserRepository } from '../user.repository.js';
import { CHECKPOINT_REPOSITORY } from './checkpoint.repository.js';

type Handler = HookHandler<(user: UserId) => Stored<unknown>, void>;

/** This topic lists every method that has ever taken part in deleting users from the store. */
const HANDLERS = 'deletion handlers';

function missedBy(handler: string): string {
  return `deletions missed by ${handler}`;
}

/** Remembers the users who are deleted while a feature is left out, and tells that feature when it is back. */
@Injectable()
export class MissedDeletions {
  constructor(
    @Inject(CHECKPOINT_REPOSITORY) private readonly checkpoints: Checkpoints,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    private readonly deletions: UserDeletions,
    private readonly hooks: Hooks,
  ) {}

  @OnUserDeleted()
  protected remember(user: UserId): Stored<unknown> {
    return steps(this, async function* () {
      // A user who is gone already is being replayed, and those who missed them are noted.
      if (!(yield* this.users.find(user))) return ok();
      const present = this.names();
      for (const { key } of yield* this.checkpoints.list(HANDLERS))
        if (!present.has(key)) yield* this.checkpoints.save({ topic: missedBy(key), key: user, value: '' });
      return ok();
    });
  }

  @OnHousekeeping({ name: 'records of users whose deletion a feature missed', batchSize: 10 })
  protected replay(limit: number): Stored<number> {
    return steps(this, async function* () {
      const known = new Set((yield* this.checkpoints.list(HANDLERS)).map(({ key }) => key));
      const unknown = [...this.names()].filter((name) => !known.has(name));
      if (unknown.length > 0)
        yield* this.unitOfWork.run(HANDLERS, () =>
          inTurn(unknown, (key) => this.checkpoints.save({ topic: HANDLERS, key, value: '' })),
        );
      let replayed = 0;
      for (const name of [...this.names()].filter((present) => known.has(present))) {
        for (const missed of yield* this.checkpoints.list(missedBy(name), limit - replayed)) {
          yield* this.replayOne(name, missed);
          replayed += 1;
        }
      }
      return ok(replayed);
    });
  }

  /** Takes the locks that a deletion takes. Passing things on may write records of the user, which then have to go. */
  private replayOne(handler: string, missed: Checkpoint): Stored<unknown> {
    const user = missed.key as UserId;
    const before = this.hooks.of(BeforeUserDeleted).filter(({ name }) => name === handler);
    const after = this.hooks.of(OnUserDeleted).filter(({ name }) => name === handler || before.length > 0);
    const replay = (): Stored<unknown> =>
      this.users
        .find(user)
        .andThen((living) => (living ? okAsync() : inTurn([...before, ...after], ({ run }) => run(user))))
        .andThen(() => this.checkpoints.remove(missed));
    return this.unitOfWork.run(ADMINS_LOCK, () =>
      this.deletions.concerned(user).andThen((users) => runLocking(this.unitOfWork, users, replay)),
    );
  }

  private names(): Set<string> {
    const handlers: Handler[] = [...this.hooks.of(BeforeUserDeleted), ...this.hooks.of(OnUserDeleted)];
    return new Set(handlers.map(({ name }) => name));
  }
}
