import { Injectable } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import { Inject } from '../../layer/index.js';
import type { Actor, UserId } from '../../platform/core/actor.js';
import type { Stored } from '../../platform/core/results.js';
import { EVENT_BUS, GAP, type EventBus, type Topic } from '../../platform/events/event-bus.js';
import { Feed } from '../../platform/events/feed.js';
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

function listsTopicOf(owner: UserId): Topic<null> {
  return `todo-lists:${owner}`;
}

/** What one operation has to tell subscribers. */
export class Announcements {
  changes: TodoChange[] = [];
  hasLists = false;

  add(kind: ChangeKind, todoId: TodoId): void {
    if (this.changes[0] !== RESET && this.changes.push({ kind, todoId }) > MAX_CHANGES_AT_ONCE) this.reset();
  }

  reset(): void {
    this.changes = [RESET];
  }

  addLists(): void {
    this.hasLists = true;
  }
}

@Injectable()
export class TodoEvents {
  constructor(@Inject(EVENT_BUS) private readonly bus: EventBus) {}

  announce(owner: UserId, { changes, hasLists }: Announcements): Stored<unknown> {
    const lists = hasLists ? this.bus.publish(listsTopicOf(owner), null) : okAsync();
    return changes.reduce<Stored<unknown>>(
      (before, change) => before.andThen(() => this.bus.publish(topicOf(owner), change)),
      lists,
    );
  }

  watch(actor: Actor): Feed<TodoChange> {
    return new Feed((push) =>
      this.bus.listen(topicOf(actor.id), (change) => push(change === GAP ? RESET : change)),
    );
  }

  /** Gives the actor each time that a list of theirs is added, renamed or deleted. */
  watchLists(actor: Actor): Feed<Actor> {
    return new Feed((push) => this.bus.listen(listsTopicOf(actor.id), () => push(actor)));
  }
}
