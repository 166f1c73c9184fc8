import { Injectable } from '@nestjs/common';
import { ok } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { chunksOf } from '../../../platform/concurrency/pacer.js';
import { Hooks } from '../../../platform/hooks/hooks.js';
import type { UserId } from '../../../platform/identity/actor.js';
import { steps, type Stored } from '../../../platform/results/results.js';
import { type Permissions, TodoAccess, type TodoListId } from '../../todos/index.js';
import { aliasKey, USER_REPOSITORY, type UserRepository } from '../../users/index.js';
import { type CalendarObjects, ProvidesCalendarObjects } from '../export/calendar-objects.js';
import { type Draft, keepInNotes } from './draft.js';
import { CHUNK } from './todo-matcher.js';
import type { Warnings } from './warnings.js';

const NO_CALDAV = 'This server runs without CalDAV.';

/** Says where the new todos of an import go. */
export interface Destination {
  readonly ownerId: UserId;
  readonly listOf: (draft: Draft) => TodoListId | null;
}

/** Decides which of a file's assignees and calendar objects can be kept where its todos go, and warns of the rest. */
@Injectable()
export class ExtrasMatcher {
  constructor(
    @Inject(USER_REPOSITORY) private readonly users: UserRepository,
    private readonly access: TodoAccess,
    private readonly hooks: Hooks,
  ) {}

  get objects(): CalendarObjects | undefined {
    return this.hooks.of(ProvidesCalendarObjects).at(-1)?.run();
  }

  /** Looks for an alias only among those who may write in the list, so that a file reveals nobody else. */
  matchAssignees(
    actor: Permissions,
    { ownerId, listOf }: Destination,
    drafts: readonly Draft[],
    warnings: Warnings,
  ): Stored<void> {
    return steps(this, async function* () {
      const writersByList = new Map<TodoListId | null, Map<string, UserId>>();
      for (const draft of drafts.filter(({ assignee, rotation }) => assignee ?? rotation)) {
        const listId = listOf(draft);
        let writers = writersByList.get(listId);
        if (!writers) {
          const users = yield* this.users.findMany(
            (yield* this.access.writersOf(actor, { ownerId, listId })) ?? [],
          );
          writers = new Map(users.map(({ id, alias }) => [aliasKey(alias), id]));
          writersByList.set(listId, writers);
        }
        assign(draft, writers, warnings);
      }
      return ok();
    });
  }

  /** Takes a calendar object that cannot be kept off its draft. */
  checkObjects(
    actor: Permissions,
    owner: UserId,
    drafts: readonly Draft[],
    warnings: Warnings,
  ): Stored<void> {
    return steps(this, async function* () {
      const seen = new Set<string>();
      const withObjects = drafts.filter(({ icalendar }) => icalendar !== undefined);
      for (const chunk of chunksOf(withObjects, CHUNK)) {
        const texts = chunk.map(({ icalendar = '' }) => icalendar);
        const refusals = this.objects && (yield* this.objects.check(actor, owner, texts, seen));
        for (const [index, draft] of chunk.entries()) {
          const refusal = refusals ? refusals[index] : NO_CALDAV;
          if (refusal === undefined) continue;
          warnings.add(draft.line, `What a calendar app had stored on the todo was left out. ${refusal}`);
          draft.icalendar = undefined;
        }
      }
      return ok();
    });
  }
}

/** If the assignee cannot be matched, the turn passes to the next in the rotation who can. */
function assign(draft: Draft, writers: ReadonlyMap<string, UserId>, warnings: Warnings): void {
  const { rotation = [], assignee = rotation[0] } = draft;
  if (assignee === undefined) return;
  const aliases = rotation.includes(assignee) ? rotation : [assignee, ...rotation];
  const idOf = (alias: string): UserId | undefined => writers.get(aliasKey(alias));
  const turn = aliases.indexOf(assignee);
  const [assigneeId] = [...aliases.slice(turn), ...aliases].flatMap((alias) => idOf(alias) ?? []);
  const ids = [...new Set(aliases.flatMap((alias) => idOf(alias) ?? []))];
  if (assigneeId) draft.content = { ...draft.content, assignment: { assigneeId, rotation: ids } };
  const unmatched = aliases.filter((alias) => !idOf(alias));
  keepInNotes(
    draft,
    unmatched.map((alias) => ({
      text: `Assigned to: ${alias}`,
      reason: `The todo cannot be assigned to "${alias}" in its list`,
    })),
    warnings,
  );
}
