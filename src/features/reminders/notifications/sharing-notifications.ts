import { Injectable } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import type { UserId } from '../../../platform/identity/actor.js';
import { inTurn, type Stored } from '../../../platform/results/results.js';
import { OnInvitation } from '../../sharing/index.js';
import { type Change, OnTodoChange, type Todo, type TodoList } from '../../todos/index.js';
import { type Player, UserService } from '../../users/index.js';
import { assignmentNotice, invitationNotice, type Notice } from './notification.js';
import { Notifier } from './notifier.js';

/** Detects a deliberate assignment. One that rotates by a completion or an undo notifies nobody. */
function isNewAssignment({ before, after, kind }: Change<Todo>): boolean {
  const assignee = after?.assignment?.assigneeId;
  return (
    assignee !== undefined &&
    assignee !== before?.assignment?.assigneeId &&
    (kind === 'ASSIGNED' || kind === 'CREATED')
  );
}

/** Tells people when someone else has assigned them a todo, or invited them to a list. */
@Injectable()
export class SharingNotifications {
  constructor(
    private readonly notifier: Notifier,
    private readonly users: UserService,
  ) {}

  @OnTodoChange({ when: isNewAssignment })
  assigned(changes: readonly Change<Todo>[], by: UserId): Stored<unknown> {
    return inTurn(changes, ({ after }) => {
      const assignee = after?.assignment?.assigneeId ?? by;
      return assignee === by
        ? okAsync()
        : this.notify(by, (sender) => assignmentNotice(assignee, sender, after as Todo));
    });
  }

  @OnInvitation()
  invited(user: UserId, list: TodoList, by: UserId): Stored<unknown> {
    return this.notify(by, (sender) => invitationNotice(user, sender, list));
  }

  private notify(by: UserId, notice: (sender: Player) => Notice): Stored<unknown> {
    return this.users
      .players([by])
      .andThen(([sender]) => (sender ? this.notifier.notifyFrom(by, notice(sender)) : okAsync(undefined)));
  }
}
