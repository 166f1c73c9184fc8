import { Injectable } from '@nestjs/common';
import { ResultAsync } from 'neverthrow';
import type { Actor, UserId } from '../../platform/core/actor.js';
import type { Stored } from '../../platform/core/results.js';
import { EVENT_BUS, GAP, type EventBus, type Topic } from '../../platform/events/event-bus.js';
import { Feed } from '../../platform/events/feed.js';
import { Inject } from '../../layer/index.js';
import type { TodoId } from './todo.js';

export type ChangeKind = 'CREATED' | 'UPDATED' | 'DELETED' | 'RESET';

export interface TodoChange {
  readonly kind: ChangeKind;
  readonly todoId: TodoId | null;
}

const RESET: TodoChange = { kind: 'RESET', todoId: null };

/** Past this many, one refetch is cheaper than an event for each. */
const MAX_CHANGES_AT_ONCE = 50;

function topicOf(owner: UserId): Topic<TodoChange> {
  return `todos:${owner}`;
}

@Injectable()
export class TodoEvents {
  constructor(@Inject(EVENT_BUS) private readonly bus: EventBus) {}

  announce(owner: UserId, kind: ChangeKind, todoId: TodoId): Stored<unknown> {
    return this.bus.publish(topicOf(owner), { kind, todoId });
  }

  announceAll(owner: UserId, kind: ChangeKind, ids: readonly TodoId[]): Stored<unknown> {
    if (ids.length > MAX_CHANGES_AT_ONCE) return this.announceReset(owner);
    return ResultAsync.combine(ids.map((id) => this.announce(owner, kind, id)));
  }

  announceReset(owner: UserId): Stored<unknown> {
    return this.bus.publish(topicOf(owner), RESET);
  }

  watch(actor: Actor): Feed<TodoChange> {
    return new Feed((push) =>
      this.bus.listen(topicOf(actor.id), (change) => push(change === GAP ? RESET : change)),
    );
  }
}
