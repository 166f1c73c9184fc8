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

/** Writes what CalDAV keeps beside a todo, in the operation that changes it. */
@Injectable()
export class ObjectRecords {
  constructor(
    @Inject(OBJECT_REPOSITORY) private readonly objects: ObjectRepository,
    private readonly quota: Quota,
  ) {}

  of(todo: Todo): Stored<{ record: ObjectRecord; original: Original | undefined }> {
    return steps(this, async function* () {
      const record = recordOf(todo, (yield* this.objects.find([todo.id]))[0]);
      return ok({
        record,
        original: record.bytes > 0 ? (yield* this.objects.originals([todo.id])).get(todo.id) : undefined,
      });
    });
  }

  /** The original counts against the quota of the todo's owner. */
  keep(
    todo: Todo,
    said: Pick<ObjectRecord, 'uid' | 'waitsFor'>,
    original: Original,
  ): ResultAsync<unknown, LimitExceeded | StoreUnavailable> {
    const bytes = Buffer.byteLength(JSON.stringify(original));
    return steps(this, async function* () {
      const [old] = yield* this.objects.find([todo.id]);
      const paid = old?.ownerId === todo.ownerId ? old.bytes : 0;
      if (old) yield* this.quota.refund(old.ownerId, old.bytes - paid);
      yield* this.quota.charge(todo.ownerId, bytes - paid);
      return await this.objects.save({ ...recordOf(todo), ...said, bytes }, original);
    });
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
        if ((yield* this.objects.find([todoId])).length === 0) yield* this.objects.save(recordOf(todo), null);
      }
      return await this.objects.saveName({ key, todoId, name, isCurrent: true });
    });
  }

  waitingFor({ ownerId }: Todo, uid: string): Stored<ObjectRecord[]> {
    return this.objects.waitingFor(ownerId, uid);
  }

  linked(child: ObjectRecord): Stored<unknown> {
    return this.objects.update({ ...child, waitsFor: null });
  }
}
