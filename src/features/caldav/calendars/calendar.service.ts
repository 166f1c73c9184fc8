import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { err, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import type { Actor } from '../../../platform/identity/actor.js';
import { forbidden, type NotFound, type StoreUnavailable } from '../../../platform/results/errors.js';
import { ensure, found, steps, type Stored } from '../../../platform/results/results.js';
import { shorten } from '../../../platform/text/text.js';
import { SharingService } from '../../sharing/index.js';
import {
  MAX_LIST_NAME,
  type Todo,
  TODO_READS,
  TodoAccess,
  type TodoList,
  TodoListService,
  type TodoReads,
  TodoTransaction,
  TodoTransactions,
  Trash,
} from '../../todos/index.js';
import { type DavError, unmet } from '../unmet.js';
import { CalendarPlaces } from './calendar-places.js';
import { type Calendar, calendarFor, inboxFor, type Properties } from './calendar.js';

/** A property that is undefined is removed. */
export interface CalendarChanges {
  readonly name?: string;
  readonly properties: Readonly<Record<string, string | undefined>>;
}

const TAKEN = unmet('resource-must-be-null', 'There is a calendar at that address already.');
const INBOX_STAYS = forbidden('The inbox cannot be deleted.');

@Injectable()
export class CalendarService {
  constructor(
    private readonly places: CalendarPlaces,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly access: TodoAccess,
    private readonly transactions: TodoTransactions,
    private readonly lists: TodoListService,
    private readonly trash: Trash,
    private readonly modules: ModuleRef,
  ) {}

  /** Lists the actor's calendars, with the inbox first. */
  all(actor: Actor): Stored<Calendar[]> {
    return steps(this, async function* () {
      const viewer = yield* this.access.permissionsOf(actor);
      const paths = new Map((yield* this.places.of(actor.id)).map(({ key, path }) => [key, path]));
      return ok([
        inboxFor(viewer),
        ...(yield* this.lists.all(viewer)).map((list) => calendarFor(viewer, list, paths.get(list.id))),
      ]);
    });
  }

  get(actor: Actor, path: string): ResultAsync<Calendar, NotFound | StoreUnavailable> {
    return this.all(actor).andThen((all) =>
      found('calendar')(all.find((calendar) => calendar.path === path)),
    );
  }

  properties({ viewer, key }: Calendar): Stored<Properties> {
    return this.places.properties(viewer.id, key);
  }

  /** Creates a list, which stays at this path for the actor. */
  create(actor: Actor, path: string, { name, properties }: CalendarChanges): ResultAsync<unknown, DavError> {
    return this.access.locked(actor, (viewer) =>
      steps(this, async function* () {
        const all = yield* this.all(viewer);
        yield* ensure(!all.some((calendar) => calendar.path === path), TAKEN);
        yield* this.places.keepOnly(
          actor.id,
          all.map(({ key }) => key),
        );
        const list = yield* this.lists.create(viewer, name?.trim() || shorten(path, MAX_LIST_NAME));
        return await this.places.change({ userId: actor.id, key: list.id, path }, properties);
      }),
    );
  }

  /** Renames the list for all its members, and sets the other properties for the actor alone. */
  change(actor: Actor, path: string, { name, properties }: CalendarChanges): ResultAsync<unknown, DavError> {
    return this.access.locked(actor, (viewer) =>
      steps(this, async function* () {
        const all = yield* this.all(viewer);
        const calendar = yield* found('calendar')(all.find((each) => each.path === path));
        yield* this.places.keepOnly(
          actor.id,
          all.map(({ key }) => key),
        );
        if (calendar.listId && name !== undefined && name !== calendar.name)
          yield* this.lists.rename(viewer, calendar.listId, name);
        return await this.places.change({ userId: actor.id, key: calendar.key, path }, properties);
      }),
    );
  }

  /** Deletes the owner's list and moves its todos to the trash. A member only leaves the list. */
  remove(actor: Actor, path: string): ResultAsync<unknown, DavError> {
    return steps(this, async function* () {
      const { ownerId, listId } = yield* this.get(actor, path);
      if (!listId) return err(INBOX_STAYS);
      // A host can leave sharing out, but then every list is the actor's own.
      if (ownerId !== actor.id)
        return await this.modules.get(SharingService, { strict: false }).unshare(actor, listId, actor.id);
      const members = yield* this.lists.memberIds(actor, yield* this.lists.get(actor, listId));
      const work = (transaction: TodoTransaction): ResultAsync<unknown, DavError> =>
        this.lists
          .getOwn(transaction, listId)
          .andThrough((list) => this.empty(transaction, list))
          .andThen((list) => this.lists.drop(transaction, list));
      return await this.transactions.run(actor, work, members);
    });
  }

  /** Trashes each todo with its subtasks in this list. Subtasks in other lists stay. */
  private empty(transaction: TodoTransaction, { ownerId, id: listId }: TodoList): Stored<unknown> {
    const isInList = (todo: Todo | undefined): todo is Todo => todo?.listId === listId;
    return steps(this, async function* () {
      const pacer = new Pacer();
      for (;;) {
        let [top] = yield* this.todos.list(ownerId, { listId }, 'POSITION', { limit: 1 });
        if (!top) return ok();
        while (top.parentId) {
          const parent: Todo | undefined = yield* this.todos.find(ownerId, top.parentId);
          if (!isInList(parent)) break;
          top = parent;
        }
        yield* this.trash.discard(transaction, top, 'DELETED', undefined, isInList);
        if (pacer.isDue) await pacer.pause();
      }
    });
  }
}
