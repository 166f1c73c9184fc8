import { hash } from 'node:crypto';
import { Injectable } from '@nestjs/common';
import { ok, okAsync, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import type { Actor, UserId } from '../../../platform/core/actor.js';
import { type Clock, CLOCK } from '../../../platform/core/clock.js';
import {
  conflict,
  type Conflict,
  type Forbidden,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/core/errors.js';
import { type Ids, IDS } from '../../../platform/core/ids.js';
import { chunksOf, Pacer } from '../../../platform/core/pacer.js';
import { ensure, steps } from '../../../platform/core/results.js';
import { withReminders } from '../../reminders/reminder.js';
import { homeOf, inboxOf, type Reach } from '../../todos/access/reach.js';
import { TodoAccess } from '../../todos/access/todo-access.js';
import type { Operation } from '../../todos/history/operation.js';
import { MAX_LISTS, type TodoList, type TodoListId, TOO_MANY_LISTS } from '../../todos/lists/todo-list.js';
import { TODO_LIST_REPOSITORY, type TodoListRepository } from '../../todos/lists/todo-list.repository.js';
import { TodoListService } from '../../todos/lists/todo-list.service.js';
import { POSITION_GAP } from '../../todos/order/positions.js';
import { type Retryable, TodoEditor } from '../../todos/todo-editor.js';
import type { Todo, TodoId } from '../../todos/todo.js';
import { TODO_REPOSITORY, type TodoRepository } from '../../todos/todo.repository.js';
import type { FormatName } from '../format.js';
import { type Draft, keepInNotes } from './draft.js';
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
    @Inject(TODO_REPOSITORY) private readonly todos: TodoRepository,
    @Inject(TODO_LIST_REPOSITORY) private readonly lists: TodoListRepository,
    @Inject(CLOCK) private readonly clock: Clock,
    @Inject(IDS) private readonly ids: Ids,
    private readonly listService: TodoListService,
    private readonly access: TodoAccess,
    private readonly matcher: TodoMatcher,
    private readonly editor: TodoEditor,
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
      keepsReminders: this.todos.keepsFacets === true,
    };
    return understand(bytes, { ...options, ...setting }).andThen((file) => {
      const report = dryRun
        ? this.access.reachOf(actor).andThen((reach) => this.apply(reach, file, options))
        : this.editor.runOnce(
            actor,
            { operationId, call },
            (operation) =>
              this.apply(operation.actor, file, options, operation).andTee(
                (made) => (operation.outcome = made),
              ),
            (outcome) => okAsync(outcome as ImportReport),
          );
      return report.map((made) => ({ ...made, file }));
    });
  }

  /** Without an operation, it is a dry run. */
  private apply(
    actor: Reach,
    file: Understood,
    options: ImportOptions,
    operation?: Operation,
  ): ResultAsync<ImportReport, ImportError> {
    return steps(this, async function* () {
      const target = options.listId == null ? undefined : yield* this.listService.get(actor, options.listId);
      const home = target ? homeOf(target) : inboxOf(actor.id);
      yield* actor.toWrite(home);
      const matches = yield* this.matcher.match(actor, home.ownerId, file);
      if (target) noteOtherLists(matches.fresh, target, file);
      yield* checkNotes(matches.fresh);

      const existing = yield* this.lists.all(actor.id);
      const plan = planLists(target ? [] : listsToKeep(file, matches), existing, actor.id, this.ids);
      yield* ensure(existing.length + plan.missing.length <= MAX_LISTS, TOO_MANY_LISTS);

      if (operation && matches.fresh.length + plan.missing.length > 0) {
        for (const list of plan.missing)
          yield* this.lists.insert(list).andThen(() => operation.listAdded(list));
        const listOf = ({ list }: Draft): TodoListId | null =>
          target?.id ?? (list && plan.ids.get(list)) ?? null;
        yield* this.save(operation, home.ownerId, file, matches, listOf, options.onProgress);
        yield* operation.record([{ kind: 'IMPORTED', ...home }]);
        operation.announcements.reset(home);
      }
      const imported = matches.fresh.length;
      const skipped = file.drafts.length - imported + file.deleted;
      return ok({ format: file.format, imported, skipped, warnings: file.warnings.list() });
    });
  }

  private save(
    operation: Operation,
    ownerId: UserId,
    file: Understood,
    { ids, fresh }: Matches,
    listOf: (draft: Draft) => TodoListId | null,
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
          operation.actor.id,
          draft.reminders,
        );
      const pacer = new Pacer();
      let saved = 0;
      for (const chunk of chunksOf(fresh, CHUNK)) {
        yield* operation
          .insert(chunk.map(toTodo), null)
          .mapErr((error) => (error.kind === 'Conflict' ? RACED : error));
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
