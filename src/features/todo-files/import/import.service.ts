import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { chunksOf, Pacer } from '../../../platform/concurrency/pacer.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { type Ids, IDS } from '../../../platform/random/ids.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, steps } from '../../../platform/results/results.js';
import { type Clock, CLOCK } from '../../../platform/time/clock.js';
import { withReminders } from '../../reminders/index.js';
import {
  ALARM_SETTINGS,
  type AlarmSettings,
  ID_TAKEN,
  inboxOf,
  LIST_READS,
  type ListReads,
  locationOf,
  MAX_LISTS,
  type Permissions,
  POSITION_GAP,
  type Retryable,
  type Todo,
  TODO_READS,
  TodoAccess,
  type TodoId,
  type TodoList,
  type TodoListId,
  TodoListService,
  type TodoReads,
  type TodoTransaction,
  TodoTransactions,
  TOO_MANY_LISTS,
} from '../../todos/index.js';
import type { FormatName } from '../format.js';
import { type Draft, keepInNotes } from './draft.js';
import { type Destination, ExtrasMatcher } from './extras-matcher.js';
import { planLists } from './list-plan.js';
import { CHUNK, type Matches, TodoMatcher } from './todo-matcher.js';
import {
  checkNotes,
  type FileError,
  type FileOptions,
  type Progress,
  understand,
  type Understood,
} from './understand.js';
import type { ImportWarning } from './warnings.js';

export interface ImportOptions extends Retryable, FileOptions {
  /** All the todos go into this list, whatever lists the file has. */
  readonly listId?: string | null;
  readonly dryRun?: boolean;
}

export interface ImportReport {
  readonly format: FormatName;
  readonly imported: number;
  readonly skipped: number;
  readonly warnings: readonly ImportWarning[];
}

type Imported = ImportReport & { readonly file: Understood };

type ImportError = FileError | NotFound | Forbidden | Conflict | StoreUnavailable;

const RACED = conflict('An id in the file was taken while it was being imported. Try again.');

@Injectable()
export class ImportService {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    @Inject(LIST_READS) private readonly lists: ListReads,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly listService: TodoListService,
    private readonly access: TodoAccess,
    private readonly matcher: TodoMatcher,
    private readonly transactions: TodoTransactions,
    @Inject(ALARM_SETTINGS) private readonly alarms: AlarmSettings,
    private readonly extras: ExtrasMatcher,
  ) {}

  /** The file is read first, and then saved in one transaction. */
  import(actor: Actor, bytes: Uint8Array, options: ImportOptions = {}): ResultAsync<Imported, ImportError> {
    const { operationId, format = null, listId = null, dryRun, encoding, columns } = options;
    const call = [
      'import',
      operationId == null ? null : hash('sha256', bytes),
      format,
      listId,
      ...((encoding ?? columns) ? [encoding ?? null, columns ?? null] : []),
    ];

    const setting = {
      now: this.clock.now(),
      timeZone: actor.timeZone,
      keepsReminders: this.alarms.areReminders,
    };
    return understand(bytes, { ...options, ...setting }).andThen((file) => {
      const report = dryRun
        ? this.access.permissionsOf(actor).andThen((permissions) => this.apply(permissions, file, options))
        : this.transactions.runOnce(
            actor,
            { operationId, call },
            (transaction) =>
              this.apply(transaction.actor, file, options, transaction).andTee(
                (made) => (transaction.outcome = made),
              ),
            (outcome) => okAsync(outcome as ImportReport),
          );
      return report.map((made) => ({ ...made, file }));
    });
  }

  /** Without a transaction, it is a dry run. */
  private apply(
    actor: Permissions,
    file: Understood,
    options: ImportOptions,
    transaction?: TodoTransaction,
  ): ResultAsync<ImportReport, ImportError> {
    return steps(this, async function* () {
      const target = options.listId == null ? undefined : yield* this.listService.get(actor, options.listId);
      const location = target ? locationOf(target) : inboxOf(actor.id);
      yield* actor.requireWrite(location);
      const matches = yield* this.matcher.match(actor, location.ownerId, file);
      if (target) noteOtherLists(matches.fresh, target, file);

      const existing = yield* this.lists.all(actor.id);
      const plan = planLists(target ? [] : listsToKeep(file, matches), existing, actor.id, this.ids);
      yield* ensure(existing.length + plan.missing.length <= MAX_LISTS, TOO_MANY_LISTS);

      const { ownerId } = location;
      const listOf = ({ list }: Draft): TodoListId | null =>
        target?.id ?? (list && plan.ids.get(list)) ?? null;
      yield* this.extras.matchAssignees(actor, { ownerId, listOf }, matches.fresh, file.warnings);
      yield* this.extras.checkObjects(actor, ownerId, matches.fresh, file.warnings);
      yield* checkNotes(matches.fresh);

      if (transaction && matches.fresh.length + plan.missing.length > 0) {
        for (const list of plan.missing) yield* transaction.insertList(list, null);
        yield* this.save(transaction, { ownerId, listOf }, file, matches, options.onProgress);
        yield* transaction.record([{ kind: 'IMPORTED', ...location }]);
        transaction.announce('reset', location);
      }
      const imported = matches.fresh.length;
      const skipped = file.drafts.length - imported + file.deleted;
      return ok({ format: file.format, imported, skipped, warnings: file.warnings.list() });
    });
  }

  private save(
    transaction: TodoTransaction,
    { ownerId, listOf }: Destination,
    file: Understood,
    { ids, fresh }: Matches,
    onProgress: Progress | undefined,
  ): ResultAsync<void, ImportError> {
    return steps(this, async function* () {
      const last = yield* this.todos.lastPosition(ownerId);
      const places = new Map(file.drafts.map((draft, index) => [draft, index + 1]));
      const toTodo = (draft: Draft): Todo =>
        withReminders(
          {
            ownerId,
            id: ids.get(draft) as TodoId,
            listId: listOf(draft),
            parentId: (draft.parent && ids.get(draft.parent)) ?? null,
            position: last + (places.get(draft) as number) * POSITION_GAP,
            source: draft.source,
            ...draft.content,
          },
          transaction.actor.id,
          draft.reminders,
        );
      const pacer = new Pacer();
      let saved = 0;
      for (const chunk of chunksOf(fresh, CHUNK)) {
        const todos = chunk.map(toTodo);
        yield* transaction.insert(todos, null).mapErr((error) => (error === ID_TAKEN ? RACED : error));
        for (const [index, { icalendar }] of chunk.entries()) {
          if (icalendar === undefined || !this.extras.objects) continue;
          yield* this.extras.objects.save(transaction, todos[index] as Todo, icalendar);
          if (pacer.isDue) await pacer.pause();
        }
        saved += chunk.length;
        onProgress?.('Saving', saved, fresh.length);
        if (pacer.isDue) await pacer.pause();
      }
      return ok();
    });
  }
}

/** A list whose todos are all there already is not made again: the user may have renamed or deleted it. */
function listsToKeep({ lists, drafts }: Understood, { fresh }: Matches): Understood['lists'] {
  const used = new Set(drafts.map(({ list }) => list));
  const needed = new Set(fresh.map(({ list }) => list));
  return lists.filter((list) => needed.has(list) || !used.has(list));
}

function noteOtherLists(drafts: readonly Draft[], target: TodoList, { warnings }: Understood): void {
  for (const draft of drafts) {
    const name = draft.list?.name ?? target.name;
    if (name === target.name) continue;
    keepInNotes(
      draft,
      [{ text: `List: ${name}`, reason: `The file has it in the list "${name}"` }],
      warnings,
    );
  }
}
