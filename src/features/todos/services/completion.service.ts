import { Injectable } from '@nestjs/common';
import { ok, okAsync } from 'neverthrow';
import { z } from 'zod';
import type { LocalDate } from '../../../calendar/wall-clock.js';
import { Inject } from '../../../layer/index.js';
import { sliceBy } from '../../../platform/database/memory/slices.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import {
  type Page,
  Pager,
  type PageRequest,
  type PageResult,
  type Slice,
} from '../../../platform/paging/paging.js';
import type { ReadAllowance } from '../../../platform/paging/read-allowance.js';
import type { NotFound } from '../../../platform/results/errors.js';
import { steps, type Stored, together } from '../../../platform/results/results.js';
import { type Nullable, uuid } from '../../../platform/text/validation.js';
import type { Instant } from '../../../platform/time/clock.js';
import type { CompletionKey } from '../model/completed-occurrence.js';
import { dateOfOccurrence } from '../model/completion.js';
import type { Permissions } from '../model/permissions.js';
import type { TodoList } from '../model/todo-list.js';
import type { TodoKey } from '../model/todo-query.js';
import type { Todo, TodoId } from '../model/todo.js';
import { COMPLETION_REPOSITORY, type CompletionRepository } from '../ports/completion.repository.js';
import { TODO_READS, type TodoReads } from '../ports/todo-reads.js';
import { TodoAccess } from '../read/todo-access.js';
import { VisibleTodos } from '../read/visible-todos.js';
import { Journal } from '../write/journal.js';
import { TodoListService } from './todo-list.service.js';
import { TodoQueryService } from './todo-query.service.js';

/** Something that was done: a completed todo, or one completed occurrence of a repeat. */
export interface Completion {
  readonly id: string;
  readonly todo: Todo;
  readonly occurrence: LocalDate | null;
  readonly completedAt: Instant;
  /** It is null if the history does not say who did it. */
  readonly byId: UserId | null;
}

export type CompletionRequest = PageRequest & Nullable<{ listId: string; todoId: string }>;

/** A completion before its todo has been read. For a completed todo, `byId` is still to be looked up. */
type Listed = Omit<Completion, 'todo' | 'byId'> & { readonly todoId: TodoId; readonly byId?: UserId };

function keyOfListed({ completedAt, id }: Pick<Listed, 'completedAt' | 'id'>): CompletionKey {
  return [completedAt, id];
}

function listedOf(todo: Todo): Listed {
  const occurrence = todo.recurrence && (dateOfOccurrence(todo) ?? null);
  return { id: todo.id, todoId: todo.id, occurrence, completedAt: todo.completedAt ?? 0 };
}

const pager = new Pager<Pick<Listed, 'completedAt' | 'id'>, CompletionKey>(
  'completions',
  z.tuple([z.int(), uuid()]),
  keyOfListed,
);

/** Lists what was done and still stands, by merging the completed todos with the completed occurrences. */
@Injectable()
export class CompletionService {
  constructor(
    @Inject(COMPLETION_REPOSITORY) private readonly completions: CompletionRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly access: TodoAccess,
    private readonly journal: Journal,
    private readonly lists: TodoListService,
    private readonly queries: TodoQueryService,
  ) {}

  /** Gives the last one first. A page of heavy todos ends early, with `hasNextPage` set. */
  page<Refusal = never>(
    actor: Actor,
    request: CompletionRequest,
    allowance?: ReadAllowance<Refusal>,
  ): PageResult<Completion, NotFound | NoInfer<Refusal>> {
    return steps(this, async function* () {
      const permissions = yield* this.access.permissionsOf(actor);
      const list = request.listId == null ? undefined : yield* this.lists.get(permissions, request.listId);
      const only =
        request.todoId == null ? undefined : yield* this.access.getTodo(permissions, request.todoId);
      const page = yield* this.listed(permissions, request, list, only);

      const nodes = page.nodes as readonly Listed[];
      const ids = [...new Set(nodes.map(({ todoId }) => todoId))];
      const { todos, covered } = yield* this.queries.findWithin(permissions, ids, allowance);
      const end = nodes.findIndex(({ todoId }) => todoId === ids[covered]);
      const completions = (end === -1 ? nodes : nodes.slice(0, end)).flatMap((node) => {
        const todo = todos.find(({ id }) => id === node.todoId);
        return todo ? this.whoDid(permissions, node, todo).map((byId) => ({ ...node, todo, byId })) : [];
      });
      return ok<Page<Completion>>({
        ...page,
        nodes: yield* together(completions),
        hasNextPage: page.hasNextPage || end !== -1,
      });
    });
  }

  private listed(
    permissions: Permissions,
    request: PageRequest,
    list: TodoList | undefined,
    only: Todo | undefined,
  ): PageResult<Pick<Listed, 'completedAt' | 'id'>> {
    const scopes = list ? [{ ownerId: list.ownerId, listIds: [list.id] }] : permissions.scopes;
    const occurrences = { later: this.journal.expiry, todoId: only?.id };
    const [visible, criteria] = [
      new VisibleTodos(this.todos, permissions),
      { completed: true, listId: list?.id },
    ];
    const one =
      only && (only.completedAt !== null && only.listId === (list?.id ?? only.listId) ? [only] : []);
    const read = (slice: Slice<CompletionKey>): Stored<Listed[]> => {
      const selection = { criteria, order: 'COMPLETED', after: slice.after as TodoKey | undefined } as const;
      const todos: Stored<Todo[]> = one ? okAsync(one) : visible.listSummaries(selection, slice.limit);
      return together([
        todos.map((all) => all.map(listedOf)),
        ...scopes.map((scope) => this.completions.list(scope, occurrences, slice)),
      ]).map((parts) => sliceBy<Listed>(parts.flat(), keyOfListed, 'DESC', slice));
    };
    const count = (): Stored<number> =>
      together([
        one ? okAsync<number>(one.length) : visible.count(criteria),
        ...scopes.map((scope) => this.completions.count(scope, occurrences)),
      ]).map((counts) => counts.reduce((a, b) => a + b));
    return pager.page(request, read, count);
  }

  /** For a completed todo, the answer is in the newest entry of its completion that the actor may see. */
  private whoDid({ scopes }: Permissions, { byId }: Listed, todo: Todo): Stored<UserId | null> {
    const scope = scopes.find(({ ownerId }) => ownerId === todo.ownerId);
    if (byId || !scope) return okAsync(byId ?? null);
    return this.journal.entries
      .activity(scope, { later: this.journal.expiry, todoId: todo.id, kind: 'COMPLETED' }, { limit: 10 })
      .map(
        (entries) =>
          entries.find(({ undone, fields }) => !undone && fields.includes('completed'))?.actorId ?? null,
      );
  }
}
