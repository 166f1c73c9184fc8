import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { UNIT_OF_WORK, type UnitOfWork } from '../../../platform/database/unit-of-work.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { MAX_PAGE_SIZE } from '../../../platform/paging/paging.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { keyOf, TODO_READS, type TodoKey, type TodoReads } from '../../todos/index.js';
import { OnFeatureReturned, USER_REPOSITORY, type UserRepository } from '../../users/index.js';
import { ReminderPlanner } from './reminder-planner.js';

/** Names the owner who was read last, and their last todo if they have more. */
interface Position {
  readonly owner?: UserId;
  readonly after?: TodoKey;
}

/** Plans everyone's reminders again, a page of todos at a time, as dates may have moved while they were left out. */
@Injectable()
export class TimetableCatchUp {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    @Inject(UNIT_OF_WORK) private readonly unitOfWork: UnitOfWork,
    private readonly planner: ReminderPlanner,
  ) {}

  @OnFeatureReturned('reminders')
  replanNextPage(cursor = '{}'): Stored<string | undefined> {
    const { owner: last, after } = JSON.parse(cursor) as Position;
    return steps(this, async function* () {
      const owner = after ? last : (yield* this.users.list({ after: last, limit: 1 }))[0]?.id;
      if (!owner) return ok(undefined);
      const page = yield* this.unitOfWork.run(owner, () =>
        this.todos
          .listSummaries(owner, { criteria: {}, order: 'NEWEST', after }, MAX_PAGE_SIZE)
          .andThrough((todos) => this.planner.reconcile(todos.filter(({ facets }) => facets))),
      );
      const end = page[MAX_PAGE_SIZE - 1];
      return ok(JSON.stringify({ owner, after: end && keyOf(end, 'NEWEST') }));
    });
  }
}
