import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import {
  CompletionLog,
  dueKey,
  dueKind,
  OccurrenceCommands,
  type Todo,
  TODO_READS,
  TodoCommands,
  type TodoReads,
  TodoTree,
  VisibleTodos,
  type WriteError,
} from '../../todos/index.js';
import { isIn } from '../calendars/calendar.js';
import { ruleKey } from '../vtodo/differences.js';
import { readVtodo, type Vtodo } from '../vtodo/vtodo.js';
import { ObjectRecords } from './object-records.js';
import type { Writing } from './writing.js';

/** This many todos that are due at the same time are searched for the other half of a series. */
const MAX_SEARCHED = 200;

type Saved = ResultAsync<Todo, WriteError>;

/**
 * Outlook's synchronizer ticks a repeat by completing it, rule and all, and going on under a new UID. It sends the two
 * in either order. The first alone moves the repeat on, so the old todo has to end when both are there.
 */
@Injectable()
export class Successors {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly commands: TodoCommands,
    private readonly occurrences: OccurrenceCommands,
    private readonly log: CompletionLog,
    private readonly tree: TodoTree,
    private readonly records: ObjectRecords,
  ) {}

  /** Lets a new repeat go on in the place of one that an app has completed, and gives it. */
  afterCreating(writing: Writing, heir: Todo): Saved {
    return this.twinOf(writing, heir, ({ status }) => status === 'completed').andThen((old) =>
      old ? this.handOver(writing, old, heir).map(([, next]) => next) : ok(heir),
    );
  }

  /** Ends a repeat whose master an app has just completed, if its successor has come first, and gives it. */
  afterTicking(writing: Writing, old: Todo): Saved {
    const isNew = ({ status }: Vtodo, { createdAt, version }: Todo): boolean =>
      status === 'open' && version === 1 && createdAt >= old.createdAt;
    return this.twinOf(writing, old, isNew).andThen((heir) =>
      heir ? this.handOver(writing, old, heir).map(([ended]) => ended) : ok(old),
    );
  }

  /** Finds another open repeat in the calendar with the same title, parent, rule and date, whose object fits. */
  private twinOf(
    { calendar }: Writing,
    todo: Todo,
    fits: (object: Vtodo, twin: Todo) => boolean,
  ): Stored<Todo | undefined> {
    if (!todo.recurrence || todo.completedAt !== null) return okAsync(undefined);
    const visible = new VisibleTodos(this.todos, calendar.viewer);
    const due = [{ kind: dueKind(todo), keys: [dueKey(todo), dueKey(todo)] as const }];
    const criteria = { completed: false, listId: calendar.listId ?? undefined, due };
    return steps(this, async function* () {
      const alike = (yield* visible.listSummaries({ criteria, order: 'NEWEST' }, MAX_SEARCHED)).filter(
        (other) =>
          other.id !== todo.id &&
          other.parentId === todo.parentId &&
          isIn(calendar, other) &&
          ruleKey(other, 'COUNT') === ruleKey(todo, 'COUNT'),
      );
      for (const twin of yield* visible.fill(alike)) {
        const original = twin.title === todo.title ? (yield* this.records.of(twin)).original : undefined;
        const object = original && readVtodo(original.text, calendar.viewer.timeZone).unwrapOr(undefined);
        if (object && fits(object, twin)) return ok(twin);
      }
      return ok(undefined);
    });
  }

  /** The heir gets the turns and the subtasks. The old todo is completed at the occurrence that was ticked. */
  private handOver(
    { transaction }: Writing,
    old: Todo,
    heir: Todo,
  ): ResultAsync<readonly [Todo, Todo], WriteError> {
    return steps(this, async function* () {
      const latest = yield* this.log.latest(old);
      if (!latest) return ok([old, heir] as const);
      const fields = { assignment: old.assignment, recurrence: old.recurrence };
      const next = yield* transaction.update(heir, fields, { kind: 'UPDATED' });
      yield* this.tree.each(old.ownerId, yield* this.tree.childIds(old.ownerId, [old.id]), (subtask) =>
        transaction.actor.canWrite(subtask)
          ? this.commands.update(transaction, subtask, { parentId: heir.id })
          : okAsync(subtask),
      );
      const { occurrence, completedAt } = latest;
      const reopened = yield* this.occurrences.reopen(transaction, old, occurrence);
      const ended = yield* transaction.update(reopened, { completedAt }, { kind: 'COMPLETED', occurrence });
      return ok([ended, next] as const);
    });
  }
}
