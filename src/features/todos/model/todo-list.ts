import { z } from 'zod';
import type { UserId } from '../../../platform/identity/actor.js';
import type { Id } from '../../../platform/random/ids.js';
import { limitExceeded } from '../../../platform/results/errors.js';
import { formatCount, trimmedText, uuid } from '../../../platform/text/validation.js';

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
export const newListSchema = listNameSchema.extend({ id: uuid<'list'>().nullable() });
