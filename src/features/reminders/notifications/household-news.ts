import { Injectable } from '@nestjs/common';
import { okAsync } from 'neverthrow';
import type { UserId } from '../../../platform/core/actor.js';
import { inTurn, type Stored } from '../../../platform/core/results.js';
import type { TodoStep, TodoWatcher } from '../../todos/history/todo-watcher.js';
import type { TodoList } from '../../todos/lists/todo-list.js';
import { TodoEditor } from '../../todos/todo-editor.js';
import type { Todo } from '../../todos/todo.js';
import type { Player } from '../../users/user.js';
import { UserService } from '../../users/user.service.js';
import { assignmentNotice, invitationNotice, type Notice } from './notification.js';
import { Notifier } from './notifier.js';

/** Tells people when someone else has assigned them a todo, or invited them to a list. */
@Injectable()
export class HouseholdNews implements TodoWatcher {
  constructor(
    private readonly notifier: Notifier,
    private readonly users: UserService,
    editor: TodoEditor,
  ) {
    editor.watch(this);
  }

  /** A turn that comes round by a completion or an undo is no news. */
  concerns({ before, after, kind }: TodoStep): boolean {
    const assignee = after?.assignment?.assigneeId;
    return (
      assignee !== undefined &&
      assignee !== before?.assignment?.assigneeId &&
      (kind === 'ASSIGNED' || kind === 'CREATED')
    );
  }

  follow(changes: readonly TodoStep[], by: UserId): Stored<unknown> {
    return inTurn(changes, ({ after }) => {
      const assignee = after?.assignment?.assigneeId ?? by;
      return assignee === by
        ? okAsync()
        : this.tell(by, (sender) => assignmentNotice(assignee, sender, after as Todo));
    });
  }

  invited(user: UserId, list: TodoList, by: UserId): Stored<unknown> {
    return this.tell(by, (sender) => invitationNotice(user, sender, list));
  }

  private tell(by: UserId, notice: (sender: Player) => Notice): Stored<unknown> {
    return this.users
      .players([by])
      .andThen(([sender]) => (sender ? this.notifier.notifyFrom(by, notice(sender)) : okAsync(undefined)));
  }
}
