import type { UserId } from '../../platform/core/actor.js';
import type { Grant, Home } from './access/reach.js';
import { RESET, type News, type TodoChange } from './todo-events.js';
import type { TodoId } from './todo.js';

/** Past this many, one refetch is cheaper than an event for each. */
const MAX_CHANGES_AT_ONCE = 50;

interface Passage {
  readonly todoId: TodoId;
  readonly from: Home | undefined;
  readonly to: Home | undefined;
}

/** What one operation has to tell subscribers. Each hears only of what they can see. */
export class Announcements {
  private readonly passages: Passage[] = [];
  private readonly resets: Home[] = [];
  private readonly lists: Home[] = [];
  private readonly known = new Map<string, Home>();

  /** All that it speaks of. */
  get homes(): Home[] {
    return [...this.known.values()];
  }

  /** A new todo has no `from`, and a deleted one no `to`. */
  add(todoId: TodoId, from: Home | undefined, to: Home | undefined): void {
    const passage = { todoId, from: from && this.know(from), to: to && this.know(to) };
    if (this.passages.length <= MAX_CHANGES_AT_ONCE) this.passages.push(passage);
  }

  reset(home: Home): void {
    this.resets.push(this.know(home));
  }

  listChanged(home: Home): void {
    this.lists.push(this.know(home));
  }

  /** For the owners of its homes, and for their members. */
  newsByUser(members: readonly Grant[]): [UserId, News][] {
    const users = new Set([
      ...this.homes.map(({ ownerId }) => ownerId),
      ...members.map(({ userId }) => userId),
    ]);
    return Array.from(users, (user) => {
      const lists = new Set<unknown>(
        members.filter(({ userId }) => userId === user).map(({ listId }) => listId),
      );
      return [
        user,
        this.news((home) => home !== undefined && (home.ownerId === user || lists.has(home.listId))),
      ];
    });
  }

  private news(sees: (home: Home | undefined) => boolean): News {
    const hasLists = this.lists.some(sees);
    if (this.passages.length > MAX_CHANGES_AT_ONCE || this.resets.some(sees))
      return { changes: [RESET], hasLists };
    const changes = this.passages.flatMap(({ todoId, from, to }): TodoChange[] => {
      if (sees(to)) return [{ kind: sees(from) ? 'UPDATED' : 'CREATED', todoId }];
      return sees(from) ? [{ kind: 'DELETED', todoId }] : [];
    });
    return { changes, hasLists };
  }

  private know({ ownerId, listId }: Home): Home {
    const home = { ownerId, listId };
    this.known.set(`${ownerId} ${listId ?? ''}`, home);
    return home;
  }
}
