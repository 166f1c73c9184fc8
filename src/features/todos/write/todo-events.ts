import { Injectable } from '@nestjs/common';
import { Inject } from '../../../layer/index.js';
import { EVENT_BUS, type EventBus, GAP, type Topic } from '../../../platform/events/event-bus.js';
import { Feed } from '../../../platform/events/feed.js';
import type { Actor, UserId } from '../../../platform/identity/actor.js';
import { inTurn, type Stored } from '../../../platform/results/results.js';
import type { TodoId } from '../model/todo.js';

export type ChangeKind = 'CREATED' | 'UPDATED' | 'DELETED' | 'RESET';

export interface TodoChange {
  readonly kind: ChangeKind;
  readonly todoId: TodoId | null;
}

export const RESET: TodoChange = { kind: 'RESET', todoId: null };

/** The events that one user gets for one operation. */
export interface UserEvents {
  readonly changes: readonly TodoChange[];
  readonly hasLists: boolean;
}

function topicOf(user: UserId): Topic<TodoChange> {
  return `todos:${user}`;
}

function listsTopicOf(user: UserId): Topic<null> {
  return `todo-lists:${user}`;
}

@Injectable()
export class TodoEvents {
  constructor(@Inject(EVENT_BUS) private readonly bus: EventBus) {}

  announce(user: UserId, { changes, hasLists }: UserEvents): Stored<unknown> {
    const publish = (): Stored<unknown> =>
      inTurn(changes, (change) => this.bus.publish(topicOf(user), change));
    return hasLists ? this.bus.publish(listsTopicOf(user), null).andThen(publish) : publish();
  }

  watch(actor: Actor): Feed<TodoChange> {
    return new Feed((push) =>
      this.bus.listen(topicOf(actor.id), (change) => push(change === GAP ? RESET : change)),
    );
  }

  /** Gives the actor each time that their lists change. */
  watchLists(actor: Actor): Feed<Actor> {
    return new Feed((push) => this.bus.listen(listsTopicOf(actor.id), () => push(actor)));
  }
}
