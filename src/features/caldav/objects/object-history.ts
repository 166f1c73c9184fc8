import { Injectable } from '@nestjs/common';
import { err, ok, okAsync, type ResultAsync } from 'neverthrow';
import { firstOf } from '../../../icalendar/components.js';
import { Inject } from '../../../layer/index.js';
import { conflict } from '../../../platform/results/errors.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import {
  entryFor,
  OnUndo,
  type OperationId,
  type Todo,
  TODO_READS,
  type TodoReads,
  TodoTransaction,
  type UndoError,
} from '../../todos/index.js';
import { isAlarm, type KeptAlarm } from '../vtodo/alarms.js';
import { writeComponent } from '../vtodo/document.js';
import { type Original, serve } from '../vtodo/serve.js';
import { readVtodo, type Vtodo } from '../vtodo/vtodo.js';
import { ObjectRecords, type StoredObject } from './object-records.js';
import { OBJECT_REPOSITORY, type ObjectRepository, type RecordKey } from './object.repository.js';
import type { Writing } from './writing.js';

/** Names these changes in `Activity.fields` and in the journal. */
const ICALENDAR = 'icalendar';
const WRITTEN_AGAIN = conflict('That cannot be undone, as a calendar app has changed the todo again.');

/** Matches the lines that only repeat a field of the todo, and those that an app renews at every save. */
const COMMON_LINE =
  /^(?:(?:UID|DTSTAMP|LAST-MODIFIED|CREATED|SEQUENCE|SUMMARY|DESCRIPTION|PRIORITY|CATEGORIES|DUE|COMPLETED|X-STRATA-[A-Z-]+)[;:]|(?:STATUS:(?:NEEDS-ACTION|COMPLETED)|PERCENT-COMPLETE:(?:0|100))$)/;

/** The journal holds this as JSON, so none of its names may change. */
interface Overwritten extends RecordKey {
  readonly operationId: OperationId;
  /** Is absent if the PUT created the todo. */
  readonly earlier?: { readonly changedIn: OperationId | null; readonly original?: Original };
}

/** Puts the changes to what only CalDAV holds, such as a location or an attachment, into history and undo. */
@Injectable()
export class ObjectHistory {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly records: ObjectRecords,
  ) {}

  /** Records a PUT once it has written the todo, and gives the `changedIn` of the todo's record. */
  record(
    { transaction, sent }: Writing,
    todo: Todo,
    alarms: readonly KeptAlarm[],
    old: (StoredObject & { readonly todo: Todo }) | undefined,
  ): Stored<OperationId | null> {
    const { id: operationId, actor } = transaction;
    const put: Overwritten = { ownerId: todo.ownerId, todoId: todo.id, operationId };
    if (!old) return transaction.keepForUndo(ICALENDAR, put).map(() => operationId);

    const { record, original } = old;
    // The app was served the earlier object as it fitted the todo, which may have changed since it was sent.
    const served = serve({ ...old, uid: record.uid, parentUid: undefined }, actor);
    const before = readVtodo(served, actor.timeZone).map((vtodo) =>
      extrasOf(vtodo, original?.alarms[actor.id]),
    );
    if (before.unwrapOr(undefined) === extrasOf(sent, alarms)) return okAsync(record.changedIn);
    return transaction
      .record([entryFor(todo, { kind: 'UPDATED', fields: [ICALENDAR] })])
      .andThen(() =>
        transaction.keepForUndo(ICALENDAR, { ...put, earlier: { changedIn: record.changedIn, original } }),
      )
      .map(() => operationId);
  }

  /**
   * Puts the earlier object back. The PUT's other entries are taken back after this one, and they check the actor's
   * access, return a moved todo, and give it a new version and so a new ETag. Only a created todo is removed first.
   */
  @OnUndo(ICALENDAR)
  revert(
    transaction: TodoTransaction,
    { ownerId, todoId, operationId, earlier }: Overwritten,
  ): ResultAsync<unknown, UndoError> {
    const actor = transaction.actor.id;
    return steps(this, async function* () {
      if (!earlier) {
        const [record] = yield* this.objects.find(ownerId, [todoId]);
        return record?.changedIn === operationId ? ok(undefined) : err(WRITTEN_AGAIN);
      }
      const todo = yield* this.todos.find(ownerId, todoId);
      const current = todo && transaction.actor.canRead(todo) ? yield* this.records.of(todo) : undefined;
      if (!todo || current?.record.changedIn !== operationId) return err(WRITTEN_AGAIN);
      yield* transaction.actor.requireWrite(todo);
      const { changedIn, original } = earlier;
      const { uid, waitsFor } = current.record;
      const alarms = { ...current.original?.alarms, [actor]: original?.alarms[actor] };
      yield* this.records.keep(
        todo,
        { uid, waitsFor, changedIn },
        original ? { ...original, alarms, holdsIn: undefined } : null,
      );
      return await transaction.record([entryFor(todo, { kind: 'UNDONE', fields: [ICALENDAR] })]);
    });
  }
}

/** Gives all that an object says beyond the todo's fields and reminders, in a form that can be compared. */
function extrasOf(
  { calendar, master, recurrence, parentUid }: Vtodo,
  alarms: readonly KeptAlarm[] = [],
): string {
  const fieldValues: Record<string, string | undefined> = {
    DTSTART: firstOf(master, 'DUE')?.value,
    RRULE: recurrence ? firstOf(master, 'RRULE')?.value : undefined,
    'RELATED-TO': parentUid,
  };
  const lines = master.properties
    .filter(({ name, value }) => fieldValues[name] !== value)
    .map(({ name, parameters, value }) => `${name}${parameters}:${value}`)
    .filter((line) => !COMMON_LINE.test(line));
  const components = [...calendar.children, ...master.children]
    .filter((part) => part !== master && part.name !== 'VTIMEZONE' && !isAlarm(part))
    .map(writeComponent);
  const otherAlarms = alarms.filter(({ minutes }) => minutes === null).map(({ text }) => text);
  return [...lines, ...components, ...otherAlarms].sort().join('\n');
}
