import { z } from 'zod';
import type { UserId } from '../../../platform/core/actor.js';
import { limitExceeded } from '../../../platform/core/errors.js';
import type { Id } from '../../../platform/core/ids.js';
import { formatCount, trimmedText } from '../../../platform/core/validation.js';

export type TodoListId = Id<'list'>;

export interface TodoList {
  readonly ownerId: UserId;
  readonly id: TodoListId;
  readonly name: string;
}

export interface OpenCount {
  readonly listId: TodoListId;
  readonly count: number;
}

export const MAX_LIST_NAME = 200;

/** Lists are not paged, so their number is bounded. */
export const MAX_LISTS = 1000;
export const TOO_MANY_LISTS = limitExceeded('lists', `A user has at most ${formatCount(MAX_LISTS)} lists.`);

export const listNameSchema = z.object({ name: trimmedText(1, MAX_LIST_NAME) });
