import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { chunksOf, Pacer } from '../../../platform/concurrency/pacer.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { type Ids, IDS, parseId } from '../../../platform/random/ids.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import {
  MAX_LEVELS,
  type Permissions,
  TODO_READS,
  type TodoId,
  type TodoLocation,
  type TodoReads,
  TodoTree,
  TrashService,
  VisibleTodos,
} from '../../todos/index.js';
import type { Draft } from './draft.js';
import { detach, TOO_DEEP } from './hierarchy.js';
import type { Understood } from './understand.js';

export const CHUNK = 500;

const OUT_OF_REACH = 'Its parent is in a shared list that this import does not write to';

export interface Matches {
  /** Gives the id that each draft has, or is to get. */
  readonly ids: ReadonlyMap<Draft, TodoId>;
  /** Holds the drafts that the user doesn't have yet, with parents before their subtasks. */
  readonly fresh: readonly Draft[];
}

function ownId({ uid }: Draft): TodoId | undefined {
  return parseId('todo', uid ?? '').unwrapOr(undefined);
}

/** Finds out which of a file's todos are there already: from an earlier import, or because we exported them. */
@Injectable()
export class TodoMatcher {
  constructor(
    @Inject(TODO_READS) private readonly todos: TodoReads,
    @Inject(IDS) private readonly ids: Ids,
    private readonly tree: TodoTree,
    private readonly trash: TrashService,
  ) {}

  /** `owner` is that of the list which the new todos go into. */
  match(permissions: Permissions, owner: UserId, file: Understood): Stored<Matches> {
    return steps(this, async function* () {
      const ids = new Map<Draft, TodoId>();
      const fresh: Draft[] = [];
      const given = new Set<TodoId>();
      const view = new VisibleTodos(this.todos, permissions);
      const closed = new Set<Draft | undefined>();
      const pacer = new Pacer();
      for (const chunk of chunksOf([...file.levels.keys()], CHUNK)) {
        const uids = chunk.flatMap((draft) => ownId(draft) ?? []);
        const sources = chunk.map(({ source }) => source);
        const known = new Map<string | null | undefined, TodoLocation & { id: TodoId }>();
        // Someone else's import of the same lines is no reason to leave them out.
        for (const todo of yield* view.listSummaries({ sources }, CHUNK))
          if (todo.ownerId === owner) known.set(todo.source, todo);
        for (const todo of yield* view.listSummaries({ ids: uids }, CHUNK)) known.set(todo.id, todo);
        // Our own format keeps its ids, where they are free.
        const keepsIds = file.format === 'JSON';
        for (const id of keepsIds ? yield* this.todos.takenIds(uids) : []) given.add(id);
        // A member must not take the id of a todo in the owner's trash, which could then not be restored.
        for (const id of keepsIds && owner !== permissions.id ? uids : [])
          if ((yield* this.trash.holding(id)).some(({ ownerId }) => ownerId === owner)) given.add(id);

        for (const draft of chunk) {
          const uid = ownId(draft);
          const present = known.get(draft.source) ?? known.get(uid);
          const id = present?.id ?? (keepsIds && uid && !given.has(uid) ? uid : this.ids.next<'todo'>());
          if (!present) fresh.push(draft);
          else if (present.ownerId !== owner || !permissions.canWrite(present)) closed.add(draft);
          given.add(id);
          ids.set(draft, id);
        }
        if (pacer.isDue) await pacer.pause();
      }
      for (const draft of fresh) if (closed.has(draft.parent)) detach(draft, OUT_OF_REACH, file.warnings);
      yield* this.keepWithinDepth(owner, { ids, fresh }, file);
      return ok({ ids, fresh });
    });
  }

  /** A parent that is there already may since have been moved deeper than the file has it. */
  private keepWithinDepth(owner: UserId, { ids, fresh }: Matches, { warnings }: Understood): Stored<void> {
    return steps(this, async function* () {
      const levels = new Map<Draft | undefined, number>([[undefined, 0]]);
      const pacer = new Pacer();
      for (const draft of fresh) {
        const { parent } = draft;
        if (parent && !levels.has(parent)) {
          levels.set(parent, (yield* this.tree.lineage(owner, ids.get(parent) as TodoId)).length);
          if (pacer.isDue) await pacer.pause();
        }
        if (levels.get(parent) === MAX_LEVELS) detach(draft, TOO_DEEP, warnings);
        levels.set(draft, (levels.get(draft.parent) as number) + 1);
      }
      return ok();
    });
  }
}
