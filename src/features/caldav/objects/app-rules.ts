import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { parseRule } from '../../../calendar/rule.js';
import { firstOf } from '../../../icalendar/components.js';
import { conflict, type Conflict, type StoreUnavailable } from '../../../platform/results/errors.js';
import { ensure, inTurn } from '../../../platform/results/results.js';
import { type Change, OnTodoChange, type Todo, type TodoTransaction } from '../../todos/index.js';
import { readVtodo } from '../vtodo/vtodo.js';
import { ObjectRecords } from './object-records.js';

const ONLY_IN_APP = conflict(
  'A task app repeats this todo by a rule that Strata cannot follow, such as an hourly one. Completing it here would end the series, so complete it in that app.',
);

function endsDatedTodo({ before, after, kind }: Change<Todo>): boolean {
  return kind === 'COMPLETED' && before?.completedAt === null && !!after?.due && !after.recurrence;
}

function hasAppRule(text: string): boolean {
  if (!/^RRULE/im.test(text)) return false;
  const rule = readVtodo(text, 'UTC')
    .map(({ master }) => firstOf(master, 'RRULE')?.value)
    .unwrapOr(undefined);
  return !!rule && /\bFREQ=/i.test(rule) && !/\bCOUNT=1\b/i.test(rule) && parseRule(rule).isErr();
}

/** Keeps a tick in Strata from ending a series that only a task app can run, such as `FREQ=HOURLY`. */
@Injectable()
export class AppRules {
  /** Holds the versions of todos that an app itself is completing. */
  private readonly byApp = new WeakSet<Todo>();

  constructor(private readonly records: ObjectRecords) {}

  /** Completes a todo for good, as its app has. */
  end(
    transaction: TodoTransaction,
    todo: Todo,
    completedAt: number,
  ): ResultAsync<Todo, Conflict | StoreUnavailable> {
    this.byApp.add(todo);
    return transaction.update(todo, { completedAt }, { kind: 'COMPLETED', occurrence: todo.due?.date });
  }

  @OnTodoChange({ when: endsDatedTodo })
  protected refuseEnding(
    changes: readonly Change<Todo>[],
  ): ResultAsync<unknown, Conflict | StoreUnavailable> {
    const todos = changes.flatMap(({ before }) => (before && !this.byApp.has(before) ? [before] : []));
    return inTurn(todos, (todo) =>
      this.records
        .of(todo)
        .andThen(({ original }) => (original ? ensure(!hasAppRule(original.text), ONLY_IN_APP) : ok())),
    );
  }
}
