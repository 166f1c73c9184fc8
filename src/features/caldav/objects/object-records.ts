import { Injectable } from '@nestjs/common';
import { ok, type ResultAsync } from 'neverthrow';
import { Inject } from '../../../layer/index.js';
import {
  limitExceeded,
  type LimitExceeded,
  type StoreUnavailable,
} from '../../../platform/results/errors.js';
import { ensure, inTurn, steps, type Stored } from '../../../platform/results/results.js';
import type { Todo } from '../../todos/index.js';
import { Quota } from '../../users/index.js';
import type { Calendar } from '../calendars/calendar.js';
import type { Original } from '../vtodo/serve.js';
import { defaultName, recordOf } from './member.js';
import { OBJECT_REPOSITORY, type ObjectRecord, type ObjectRepository } from './object.repository.js';

/** A todo's old names in one calendar stay until it is gone for good. */
const MAX_NAMES = 50;
const RENAMED_TOO_OFTEN = limitExceeded(
  'objectNames',
  `A todo can have had ${MAX_NAMES} addresses in one calendar.`,
);

export interface StoredObject {
  readonly record: ObjectRecord;
  readonly original: Original | undefined;
}

/** Writes what CalDAV keeps beside a todo, in the operation that changes it. */
@Injectable()
export class ObjectRecords {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    private readonly quota: Quota,
  ) {}

  of(todo: Todo): Stored<StoredObject> {
    const { ownerId, id } = todo;
    return steps(this, async function* () {
      const record = recordOf(todo, (yield* this.objects.find(ownerId, [id]))[0]);
      const originals = record.bytes > 0 ? yield* this.objects.originals(ownerId, [id]) : undefined;
      return ok({ record, original: originals?.get(id) });
    });
  }

  /** Stores a todo's record and its original, which counts against the quota of the todo's owner. */
  keep(
    todo: Todo,
    fields: Pick<ObjectRecord, 'uid' | 'waitsFor' | 'changedIn'>,
    original: Original | null,
  ): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    const bytes = original ? Buffer.byteLength(JSON.stringify(original)) : 0;
    return this.objects
      .find(todo.ownerId, [todo.id])
      .andThen(([old]) => this.quota.charge(todo.ownerId, bytes - (old?.bytes ?? 0)))
      .andThen(() => this.objects.save({ ...recordOf(todo), ...fields, bytes }, original));
  }

  /** Gives a todo its name in a calendar. One that `existed` may be known there by its default name. */
  name(
    { key }: Calendar,
    todo: Todo,
    name: string,
    existed: boolean,
  ): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    const todoId = todo.id;
    return steps(this, async function* () {
      if (existed) {
        const old = yield* this.objects.namesOf(key, [todoId]);
        yield* ensure(old.length < MAX_NAMES || old.some((given) => given.name === name), RENAMED_TOO_OFTEN);
        const isFree =
          old.length === 0 && (yield* this.objects.findNames(key, [defaultName(todoId)])).length === 0;
        const retired = isFree
          ? [{ key, todoId, name: defaultName(todoId) }]
          : old.filter(({ isCurrent }) => isCurrent);
        yield* inTurn(retired, (given) => this.objects.saveName({ ...given, isCurrent: false }));
        // Names are cleared up through their record.
        if ((yield* this.objects.find(todo.ownerId, [todoId])).length === 0)
          yield* this.objects.save(recordOf(todo), null);
      }
      return await this.objects.saveName({ key, todoId, name, isCurrent: true });
    });
  }

  /** The client has addressed the todo itself, so it knows where that is. */
  forgetSideEffect({ ownerId, id }: Todo): Stored<unknown> {
    return this.objects
      .find(ownerId, [id])
      .andThen(([record]) =>
        record?.sideEffect ? this.objects.update({ ...record, sideEffect: null }) : ok(),
      );
  }

  waitingFor({ ownerId }: Todo, uid: string): Stored<ObjectRecord[]> {
    return this.objects.waitingFor(ownerId, uid);
  }

  markLinked(child: ObjectRecord): Stored<unknown> {
    return this.objects.update({ ...child, waitsFor: null });
  }
}
