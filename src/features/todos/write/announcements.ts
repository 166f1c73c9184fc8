import type { UserId } from '../../../platform/identity/actor.js';
import type { Change } from '../model/change.js';
import { type Grant, locationOf, type TodoLocation } from '../model/permissions.js';
import type { TodoList } from '../model/todo-list.js';
import type { Todo, TodoId } from '../model/todo.js';
import { type UserEvents, RESET, type TodoChange } from './todo-events.js';

/** Past this many, one refetch is cheaper than an event for each. */
const MAX_CHANGES_AT_ONCE = 50;

interface TodoMove {
  readonly todoId: TodoId;
  readonly from: TodoLocation | undefined;
  readonly to: TodoLocation | undefined;
}

/** Collects what one operation has to tell subscribers. Each hears only of what they can see. */
export class Announcements {
  private readonly moves: TodoMove[] = [];
  private readonly resets: TodoLocation[] = [];
  private readonly lists: TodoLocation[] = [];
  private readonly known = new Map<string, TodoLocation>();

  /** Gives every list and inbox that the operation has touched. */
  get locations(): TodoLocation[] {
    return [...this.known.values()];
  }

  addTodo({ before, after }: Change<Todo>): void {
    const { id: todoId } = (after ?? before) as Todo;
    const move = { todoId, from: before && this.note(before), to: after && this.note(after) };
    if (this.moves.length <= MAX_CHANGES_AT_ONCE) this.moves.push(move);
  }

  /** Todos carry their list's name in clients' caches, so those of a list that has changed are read again. */
  addList({ before, after }: Change<TodoList>): void {
    if (before) this.reset(locationOf(before));
    this.listChanged(locationOf((after ?? before) as TodoList));
  }

  reset(location: TodoLocation): void {
    this.resets.push(this.note(location));
  }

  listChanged(location: TodoLocation): void {
    this.lists.push(this.note(location));
  }

  /** Gives what to tell the owner of each of its locations, and each of these members. */
  newsByUser(members: readonly Grant[]): [UserId, UserEvents][] {
    const users = new Set([
      ...this.locations.map(({ ownerId }) => ownerId),
      ...members.map(({ userId }) => userId),
    ]);
    return Array.from(users, (user) => {
      const lists = new Set<unknown>(
        members.filter(({ userId }) => userId === user).map(({ listId }) => listId),
      );
      return [
        user,
        this.news(
          (location) => location !== undefined && (location.ownerId === user || lists.has(location.listId)),
        ),
      ];
    });
  }

  private news(canRead: (location: TodoLocation | undefined) => boolean): UserEvents {
    const hasLists = this.lists.some(canRead);
    if (this.moves.length > MAX_CHANGES_AT_ONCE || this.resets.some(canRead))
      return { changes: [RESET], hasLists };
    const changes = this.moves.flatMap(({ todoId, from, to }): TodoChange[] => {
      if (canRead(to)) return [{ kind: canRead(from) ? 'UPDATED' : 'CREATED', todoId }];
      return canRead(from) ? [{ kind: 'DELETED', todoId }] : [];
    });
    return { changes, hasLists };
  }

  private note({ ownerId, listId }: TodoLocation): TodoLocation {
    const location = { ownerId, listId };
    this.known.set(`${ownerId} ${listId ?? ''}`, location);
    return location;
  }
}
