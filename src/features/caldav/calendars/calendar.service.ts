import { Injectable } from '@nestjs/common';
import { ModuleRef } from '@nestjs/core';
import { err, errAsync, ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import { Pacer } from '../../../platform/concurrency/pacer.js';
import type { Actor } from '../../../platform/identity/actor.js';
import {
  forbidden,
  limitExceeded,
  type LimitExceeded,
  type NotFound,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, found, inTurn, steps, type Stored } from '../../../platform/results/results.js';
import { shorten } from '../../../platform/text/text.js';
import { SharingService } from '../../sharing/index.js';
import {
  BeforeListDeleted,
  MAX_LIST_NAME,
  OnUndo,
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
import { DAV_LIMITS } from '../limits.js';
import { type DavError, unmet } from '../unmet.js';
import { type Calendar, calendarFor, inboxFor, type Properties } from './calendar.js';
import { CALENDAR_REPOSITORY, type CalendarPlace, type CalendarRepository } from './calendar.repository.js';

/** A property that is undefined is removed. */
export interface CalendarChanges {
  readonly name?: string;
  readonly properties: Readonly<Record<string, string | undefined>>;
}

/** The history keeps the path and properties of a deleted calendar under this name. */
const DELETED_CALENDAR = 'caldav.calendar';

const TAKEN = unmet('resource-must-be-null', 'There is a calendar at that address already.');
const INBOX_STAYS = forbidden('The inbox cannot be deleted.');
const TOO_MUCH = limitExceeded(
  'calendarProperties',
  `A calendar's properties take at most ${DAV_LIMITS.propertyBytes} bytes.`,
);

@Injectable()
export class CalendarService {
  constructor(
    @Inject(CALENDAR_REPOSITORY) private readonly places: CalendarRepository,
    @Inject(TODO_READS) private readonly todos: TodoReads,
    private readonly access: TodoAccess,
    private readonly transactions: TodoTransactions,
    private readonly lists: TodoListService,
    private readonly trash: Trash,
    private readonly modules: ModuleRef,
  ) {}

  @BeforeListDeleted()
  forget(transaction: TodoTransaction, { ownerId, id }: TodoList): Stored<unknown> {
    return steps(this, async function* () {
      const place = (yield* this.places.placesOf(ownerId)).find(({ key }) => key === id);
      if (!place) return ok();
      yield* transaction.keepForUndo(DELETED_CALENDAR, {
        place,
        properties: yield* this.places.properties(ownerId, id),
      });
      return await this.places.remove(ownerId, id);
    });
  }

  /** If a new calendar has taken its path, the old one comes back at its list's id. */
  @OnUndo(DELETED_CALENDAR)
  recall(
    _: TodoTransaction,
    { place, properties }: { place: CalendarPlace; properties: Properties },
  ): Stored<unknown> {
    return this.places.placesOf(place.userId).andThen((all) => {
      const isTaken = all.some(({ key, path }) => key !== place.key && path === place.path);
      return this.places.save(isTaken ? { ...place, path: place.key } : place, properties);
    });
  }

  /** Lists the actor's calendars, with the inbox first. */
  all(actor: Actor): Stored<Calendar[]> {
    return steps(this, async function* () {
      const viewer = yield* this.access.permissionsOf(actor);
      const paths = new Map((yield* this.places.placesOf(actor.id)).map(({ key, path }) => [key, path]));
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
        const left = (yield* this.places.placesOf(actor.id)).filter(
          ({ key }) => !all.some((calendar) => calendar.key === key),
        );
        yield* inTurn(left, ({ key }) => this.places.remove(actor.id, key));
        const list = yield* this.lists.create(viewer, name?.trim() || shorten(path, MAX_LIST_NAME));
        return await this.keep(calendarFor(viewer, list, path), properties);
      }),
    );
  }

  /** Renames the list for all its members, and sets the other properties for the actor alone. */
  change(actor: Actor, path: string, { name, properties }: CalendarChanges): ResultAsync<unknown, DavError> {
    return this.access.locked(actor, (viewer) =>
      steps(this, async function* () {
        const calendar = yield* this.get(viewer, path);
        if (calendar.listId && name !== undefined && name !== calendar.name)
          yield* this.lists.rename(viewer, calendar.listId, name);
        return await this.keep(calendar, properties);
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

  private keep(
    calendar: Calendar,
    changes: CalendarChanges['properties'],
  ): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    const { viewer, key, path } = calendar;
    return this.properties(calendar).andThen(
      (old): ResultAsync<unknown, LimitExceeded | StoreUnavailable> => {
        const json = JSON.stringify({ ...old, ...changes });
        if (Buffer.byteLength(json) > DAV_LIMITS.propertyBytes) return errAsync(TOO_MUCH);
        return this.places.save({ userId: viewer.id, key, path }, JSON.parse(json) as Properties);
      },
    );
  }
}
